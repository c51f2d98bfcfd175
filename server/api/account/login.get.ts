import { getRequestURL } from 'h3'
import { signInUrl } from '../../lib/account/attempts'
import { defineEndpoint } from '../../lib/http/endpoint'
import { seeOther, seePage } from '../../lib/http/redirects'
import { settings } from '../../lib/settings'

export default defineEndpoint(async (event) => {
  if (!settings().NUXT_SHOPIFY_CUSTOMER_CLIENT_ID) return seePage(event, '/account')
  const returnTo = getRequestURL(event).searchParams.get('redirect')
  return seeOther(event, await signInUrl(returnTo))
})
