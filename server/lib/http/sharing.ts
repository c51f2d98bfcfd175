import type { EventHandler } from 'h3'

/** What a route's handler says about its responses, before it has run. */
export interface Sharing {
  /** They are the same for everyone, so it runs without the visitor's headers and is cached. */
  shared: boolean
  /** Search engines may visit the page. */
  robots: boolean
}

const declared = new WeakMap<object, Sharing>()

export function declareSharing<Handler extends EventHandler>(
  handler: Handler,
  sharing: Sharing,
): Handler {
  declared.set(handler, sharing)
  return handler
}

/** Undefined for a handler that has declared nothing, which makes it private. */
export function sharingOf(handler: object): Sharing | undefined {
  return declared.get(handler)
}
