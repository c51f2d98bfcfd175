import { getRouterParam } from 'h3'
import { proxyStorefront } from '../../lib/handlers/shopify-proxy'
import { defineEndpoint } from '../../lib/http/endpoint'

/** It takes every method, so that without the adapter each of them is a 404. */
export default defineEndpoint((event) =>
  proxyStorefront(event, getRouterParam(event, 'version') ?? ''),
)
