import { stockOf } from './product'
import type { Product, Variant } from './product'

export interface BundlePart {
  product: Product
  variant: Variant
  /** In one bundle. */
  quantity: number
}

/** Empty for a variant that is no bundle. */
export function partsOf(
  bundle: Variant,
  productOf: (handle: string) => Product | undefined,
): BundlePart[] {
  return (bundle.components ?? []).flatMap(({ handle, position, quantity }) => {
    const product = productOf(handle)
    const variant = product?.variants[position]
    return product && variant ? [{ product, variant, quantity }] : []
  })
}

/** A bundle has no stock of its own: its scarcest part decides. Null when no part is tracked. */
export function bundleQuantity(parts: BundlePart[]): number | null {
  const counts = parts.map(({ variant, quantity }) => Math.floor(stockOf(variant) / quantity))
  const least = Math.min(...counts)
  return least === Infinity ? null : least
}
