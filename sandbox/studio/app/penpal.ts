// DatoCMS's hosts speak penpal 4, which has no types.
// @ts-expect-error -- see above
import untyped from 'penpal/lib/connectToChild'

export type Child = Record<string, (...args: unknown[]) => Promise<unknown>>

export interface Connection {
  promise: Promise<Child>
  destroy: () => void
}

export const connectToChild: (options: {
  iframe: HTMLIFrameElement
  methods: object
}) => Connection = untyped.default ?? untyped
