import { isInStock } from '../store/product'
import type { Product } from '../store/product'
import type { View } from './view'

const MAX_RECOMMENDATIONS = 10

/** The other products of a list, starting after this one and wrapping around. */
function* following(product: Product, list: Product[]): Generator<Product> {
  const start = list.indexOf(product) + 1
  for (let step = 0; step < list.length; step++) {
    const other = list[(start + step) % list.length]
    if (other && other !== product) yield other
  }
}

/** Its neighbours in the collection of its type, in its other collections, and in the catalog. */
function* related(product: Product, { shop: { shelf }, country }: View): Generator<Product> {
  const collections = shelf.collectionsOf(product)
  const ofItsType = collections.filter(({ title }) => title === product.productType)
  const others = collections.filter(({ title }) => title !== product.productType)
  for (const { id, productIds } of [...ofItsType, ...others]) {
    const key = ['members', id, country.isoCode]
    const members = shelf.cached(key, () => shelf.listedAmong(productIds, country))
    yield* following(product, members)
  }
  yield* following(product, shelf.listed(country))
}

/** Its neighbours in the catalog that are of other types. */
function* complementary(product: Product, { shop, country }: View): Generator<Product> {
  for (const other of following(product, shop.shelf.listed(country))) {
    if (other.productType !== product.productType) yield other
  }
}

export function recommendations(
  product: Product,
  intent: string | null | undefined,
  view: View,
): Product[] {
  const candidatesFor = intent === 'COMPLEMENTARY' ? complementary : related
  const picked = new Set<Product>()
  for (const candidate of candidatesFor(product, view)) {
    if (isInStock(candidate)) picked.add(candidate)
    if (picked.size === MAX_RECOMMENDATIONS) break
  }
  return [...picked]
}
