import { getRequestURL } from 'h3'
import { defineEndpoint } from '../../lib/http/endpoint'
import { settings } from '../../lib/settings'
import { signInUrl } from '../../lib/handlers/sign-in'
import { seeOther, seePage } from '../../lib/http/redirects'

export default defineEndpoint(async (event) =>
  settings().NUXT_SHOPIFY_CUSTOMER_CLIENT_ID
    ? seeOther(event, await signInUrl(getRequestURL(event).searchParams.get('redirect')))
    : seePage(event, '/account'),
)
