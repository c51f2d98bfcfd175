import { defineEndpoint } from '../../lib/http/endpoint'
import { receiveShopifyWebhook } from '../../lib/webhooks/shopify'

export default defineEndpoint(receiveShopifyWebhook)
