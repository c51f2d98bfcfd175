import { defineEventHandler, sendNoContent } from 'h3'
import { rememberCampaign } from '../lib/cart/campaign'
import { neverStore } from '../lib/http/redirects'

/**
 * A browser without scripts asks for this as an image. Its Referer is the landing page, which is
 * cached and so can set no cookie.
 */
export default defineEventHandler((event) => {
  neverStore(event)
  rememberCampaign()
  return sendNoContent(event)
})
