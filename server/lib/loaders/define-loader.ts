/** A product that a page or a cart shows. */
export interface ProductRef {
  /** Its GID, which is the same in every market. */
  id: string
  /** In the language of the request's market. */
  handle: string
}

export interface LoaderOptions {
  /** False keeps the loader out of cart requests. */
  cartLines?: boolean
}

export interface Loader<Data = unknown> {
  load: (products: ProductRef[]) => Promise<Map<string, Data>> | Map<string, Data>
  cartLines: boolean
}

/**
 * The type of `extras.NAME`, as the generated types name it.
 * @public
 */
export type LoadedBy<Definition> = Definition extends Loader<infer Data> ? Data : never

/**
 * The default export of `server/loaders/NAME.ts`. `load` gets every product of a page at once,
 * sorted by id, and returns data by product id. That data reaches the browser as `extras.NAME`.
 */
export function defineLoader<Data>(
  load: Loader<Data>['load'],
  { cartLines = true }: LoaderOptions = {},
): Loader<Data> {
  return { load, cartLines }
}

const loaders = new Map<string, Loader>()

/** The generated server plugin calls this for each file. */
export function registerLoader(name: string, loader: Loader): void {
  if (typeof loader?.load !== 'function')
    throw new Error(`The loader "${name}" must have defineLoader(…) as its default export.`)
  loaders.set(name, loader)
}

export function registeredLoaders(): [name: string, loader: Loader][] {
  return [...loaders]
}
