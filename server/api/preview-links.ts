import { getRequestHeader, setResponseHeaders } from 'h3'
import { previewLinks, previewRequestSchema } from '../lib/draft/preview-links'
import { readBounded, Refusal } from '../lib/http/body'
import { assertBearer, defineEndpoint, parseJson } from '../lib/http/endpoint'
import { settings } from '../lib/settings'
import { MAX_WEBHOOK_BYTES } from '../lib/webhooks/common'

/**
 * The editor's browser calls it from the plugin's origin, without cookies, so the token alone
 * guards it.
 */
export default defineEndpoint(async (event) => {
  setResponseHeaders(event, {
    'access-control-allow-origin': '*',
    'access-control-allow-methods': 'POST, OPTIONS',
    'access-control-allow-headers':
      getRequestHeader(event, 'access-control-request-headers') ?? 'Content-Type, Authorization',
  })
  if (event.method === 'OPTIONS') return null
  if (event.method !== 'POST') throw new Refusal(405, 'METHOD_NOT_ALLOWED', 'Send a POST.')
  assertBearer(event, settings().NUXT_DATOCMS_WEBHOOK_SECRET)

  const body = await readBounded(event, MAX_WEBHOOK_BYTES)
  const request = parseJson(previewRequestSchema, body)
  return { previewLinks: await previewLinks(request) }
})
