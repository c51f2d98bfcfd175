import { reportsToShopify } from '../../lib/analytics'
import { analyticsSetup } from '../../lib/commerce/analytics-setup'
import { Refusal } from '../../lib/http/body'
import { defineEndpoint } from '../../lib/http/endpoint'

/** The browser asks for this after consent, so no page carries it. */
export default defineEndpoint(
  async () => {
    if (!reportsToShopify()) throw new Refusal(404, 'NOT_FOUND', 'There is no such route.')
    return analyticsSetup()
  },
  { shared: true },
)
