import { useNitroApp } from 'nitropack/runtime'
import { pages } from '#vetrina-routes'
import type { PageFacts } from '#vetrina/config/route-facts'
import { findHandler } from '#vetrina/internals/nitro-app'
import { sharingOf } from '../http/sharing'
import type { Sharing } from '../http/sharing'

/** The page that the router would show at a path within a market. */
export function pageAt(path: string): PageFacts | undefined {
  return pages.find(({ matcher }) => matcher.test(path))
}

/** What the view of a path within a market declares. One that declares nothing is private. */
export async function viewSharingAt(path: string): Promise<Sharing> {
  const handler = await findHandler(useNitroApp().router, `/api/views${path}`)
  const declared = handler && sharingOf(handler)
  return declared ?? { shared: false, robots: false }
}

/** A page is private if it says so, or if its view does. */
export async function isPrivatePage(path: string): Promise<boolean> {
  const page = pageAt(path)
  if (page?.isPrivate) return true
  if (!page?.hasView) return false
  const { shared } = await viewSharingAt(path)
  return !shared
}
