import type { H3Event } from 'h3'

/**
 * Sends a HEAD request to the GET handler of its path, which h3's router does not do by itself.
 * The router reads the method from Node's request. The event keeps what it first read, so that a
 * handler can still tell, and Node has already decided to send no body.
 */
export function routeAsGet(event: H3Event): void {
  if (event.method === 'HEAD') event.node.req.method = 'GET'
}
