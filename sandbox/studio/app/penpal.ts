// DatoCMS's hosts speak penpal 4, which has no types.
// @ts-expect-error -- see above
import untyped from 'penpal/lib/connectToChild'

export type Child = Record<string, (...args: unknown[]) => Promise<unknown>>

export interface Connection {
  promise: Promise<Child>
  destroy: () => void
}

const connect: (options: { iframe: HTMLIFrameElement; methods: object }) => Connection =
  untyped.default ?? untyped

/** Offers methods to a frame. One that closes before it has connected is no error. */
export function connectToChild(iframe: HTMLIFrameElement, methods: object): Connection {
  const connection = connect({ iframe, methods })
  connection.promise.catch(() => {})
  return connection
}

/** Calls a frame's method once it has connected. A frame that has gone is ignored. */
export function notifyChild(
  connection: Connection | undefined,
  method: string,
  payload: object,
): void {
  connection?.promise.then((child) => child[method]?.(payload)).catch(() => {})
}
