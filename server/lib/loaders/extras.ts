import type { ProductExtras } from '#vetrina/shared/extras'
import { withDeadline } from '../deadline'
import { optional } from '../failures'
import { registeredLoaders } from './define-loader'
import type { Loader, ProductRef } from './define-loader'

/** A little longer than a service's own timeout, which gives the better error. */
const PAGE_DEADLINE_MS = 5000
/** A slow loader must not hold up buying. */
const CART_DEADLINE_MS = 1000

type ExtrasById = Map<string, ProductExtras>

async function runLoader(
  loader: Loader,
  products: ProductRef[],
  deadlineMs: number,
): Promise<Map<string, unknown>> {
  const loaded = await withDeadline(loader.load(products), deadlineMs)
  if (!(loaded instanceof Map)) throw new Error('A loader must return a Map by product id.')
  return loaded
}

/** Sorted, so that the same set of products makes the same request, and one cache entry. */
function distinct(products: readonly ProductRef[]): ProductRef[] {
  const byId = new Map(products.map(({ id, handle }) => [id, { id, handle }]))
  return [...byId.values()].sort((one, other) => one.id.localeCompare(other.id))
}

async function loadExtras(
  loaders: [string, Loader][],
  products: readonly ProductRef[],
  deadlineMs: number,
): Promise<ExtrasById> {
  if (!products.length) return new Map()
  const results = await Promise.all(
    loaders.map(async ([name, loader]) => {
      const run = () => runLoader(loader, distinct(products), deadlineMs)
      return { name, dataById: await optional(`the loader ${name}`, run, undefined) }
    }),
  )

  const extrasById: ExtrasById = new Map()
  for (const { id } of products) {
    const extras: Record<string, unknown> = {}
    for (const { name, dataById } of results) {
      const data = dataById?.get(id)
      if (data !== undefined) extras[name] = data
    }
    extrasById.set(id, extras)
  }
  return extrasById
}

/** The extras of a cart's products, by product id. It never rejects. */
export function cartLineExtras(products: readonly ProductRef[]): Promise<ExtrasById> {
  const loaders = registeredLoaders().filter(([, loader]) => loader.cartLines)
  return loadExtras(loaders, products, CART_DEADLINE_MS)
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return !!value && Object.getPrototypeOf(value) === Object.prototype
}

/** Cards and choices are known by their shape, so a resolver may copy them or add to them. */
function isProduct(value: object): value is ProductRef {
  if (!('extras' in value && 'handle' in value && 'id' in value)) return false
  return String(value.id).startsWith('gid://shopify/Product/')
}

function productsIn(value: unknown): ProductRef[] {
  if (Array.isArray(value)) return value.flatMap(productsIn)
  if (!isPlainObject(value)) return []
  const nested = Object.values(value).flatMap(productsIn)
  return isProduct(value) ? [value, ...nested] : nested
}

function copyWithExtras(value: unknown, extrasById: ExtrasById): unknown {
  if (Array.isArray(value)) return value.map((item) => copyWithExtras(item, extrasById))
  if (!isPlainObject(value)) return value
  const copy = Object.fromEntries(
    Object.entries(value).map(([key, child]) => [key, copyWithExtras(child, extrasById)]),
  )
  if (isProduct(value)) copy.extras = extrasById.get(value.id)
  return copy
}

/**
 * A copy of `value` in which every product card and choice, at any depth, has its `extras`. Each
 * loader is called once. `defineView` does this to every finished view.
 */
export async function withExtras<T>(value: T): Promise<T> {
  const loaders = registeredLoaders()
  if (!loaders.length) return value
  const products = productsIn(value)
  if (!products.length) return value
  const extrasById = await loadExtras(loaders, products, PAGE_DEADLINE_MS)
  return copyWithExtras(value, extrasById) as T
}
