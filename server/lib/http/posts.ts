import { getRequestHeader, getRequestHost } from 'h3'
import type { H3Event } from 'h3'
import { markets } from '#vetrina-config'
import { readBounded, Refusal } from './body'
import { settings } from '../settings'

/** Room for Shopify's longest note, percent-encoded. */
const MAX_BODY_BYTES = 64 * 1024

/** Browsers say where a post comes from. A client that says nothing carries nobody else's cookies. */
export function assertSameOrigin(event: H3Event): void {
  const site = getRequestHeader(event, 'sec-fetch-site')
  const origin = getRequestHeader(event, 'origin')
  const ownHosts = [
    getRequestHost(event),
    getRequestHost(event, { xForwardedHost: true }),
    new URL(settings().NUXT_PUBLIC_SITE_URL).host,
    ...markets.map((market) => market.host),
  ]
  const allowed = site
    ? site === 'same-origin' || site === 'none'
    : !origin || (URL.canParse(origin) && ownHosts.includes(new URL(origin).host))
  if (!allowed) throw new Refusal(403, 'CROSS_SITE', 'Only this site’s own pages may post here.')
}

const contentType = (event: H3Event): string | undefined =>
  getRequestHeader(event, 'content-type')?.split(';')[0]!.trim().toLowerCase()

export function isFormPost(event: H3Event): boolean {
  return (
    contentType(event) === 'application/x-www-form-urlencoded' ||
    contentType(event) === 'multipart/form-data'
  )
}

/** The fields of a form, or the value of a JSON body. */
export async function readPost(event: H3Event): Promise<unknown> {
  assertSameOrigin(event)
  if (!isFormPost(event) && contentType(event) !== 'application/json')
    throw new Refusal(415, 'UNSUPPORTED_TYPE', 'Send JSON or a form.')
  const body = new Response(new Uint8Array(await readBounded(event, MAX_BODY_BYTES)), {
    headers: { 'content-type': getRequestHeader(event, 'content-type')! },
  })
  try {
    return isFormPost(event) ? Object.fromEntries(await body.formData()) : await body.json()
  } catch {
    throw new Refusal(
      400,
      'INVALID_INPUT',
      `The body is not valid ${isFormPost(event) ? 'form data' : 'JSON'}.`,
    )
  }
}
