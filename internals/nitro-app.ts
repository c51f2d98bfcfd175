import type { IncomingMessage } from 'node:http'
import { eventHandler } from 'h3'
import type { App, EventHandler, H3Event, Router } from 'h3'

/** Where Nuxt mounts the renderer of pages. */
const RENDERER_ROUTE = '/**'

/**
 * Puts `handle` in front of all routes and middleware. Nitro's `request` hook could not answer a
 * request, or run the rest of it inside an async context.
 */
export function wrapApp(app: App, handle: (event: H3Event, next: EventHandler) => unknown): void {
  const next = app.handler
  app.handler = eventHandler((event) => handle(event, next))
}

/** Whether the server made this request to itself. Nitro's stand-in for a request has this key. */
export function isLocalRequest(req: IncomingMessage): boolean {
  return '__unenv__' in req
}

/** The handler that a GET of this path reaches, loaded but not run. A page has none. */
export async function findHandler(router: Router, path: string): Promise<EventHandler | undefined> {
  const found = await router.handler.__resolve__?.(path)
  const fallback = await router.handler.__resolve__?.(RENDERER_ROUTE)
  // Handlers are compared, not routes: a path with only a POST route has the renderer for GET.
  const isRenderer = fallback?.route === RENDERER_ROUTE && found?.handler === fallback.handler
  return isRenderer ? undefined : found?.handler
}
