import type { H3Event } from 'h3'

/**
 * Sends a HEAD request to the GET handler of its path, which h3's router does not do by itself.
 * The router reads the method that the event keeps in a private field. Node's request still says
 * HEAD, so no body is sent, and a handler can tell.
 */
export function routeAsGet(event: H3Event): void {
  event._method = 'GET'
}
