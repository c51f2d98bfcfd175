import { useNitroApp } from 'nitropack/runtime'
import { claimsPath } from '#vetrina/config/route-facts'
import { findHandler } from '#vetrina/internals/nitro-app'
import { pageAt } from './page-sharing'
import { viewAt } from './redirects'

/** Whether a route or a page in the site's code answers at a path within a market. */
export async function isClaimedByCode(path: string): Promise<boolean> {
  const page = pageAt(path)
  if (page && claimsPath(page.pattern)) return true
  const handler = await findHandler(useNitroApp().router, path)
  return handler !== undefined
}

/** Whether editors have put a page or a redirect there. */
export async function isClaimedByContent(path: string): Promise<boolean> {
  const result = await viewAt(path)
  return result !== undefined && !('failure' in result)
}

/** Whether the site is known to have nothing there. During an outage that is not known. */
export async function isVacant(path: string): Promise<boolean> {
  if (await isClaimedByCode(path)) return false
  const result = await viewAt(path)
  return result !== undefined && 'failure' in result && result.failure === 404
}
