import { proxyMcp } from '../lib/handlers/shopify-proxy'
import { defineEndpoint } from '../lib/http/endpoint'

export default defineEndpoint(proxyMcp)
