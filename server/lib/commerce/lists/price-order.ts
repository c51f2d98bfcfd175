import type { ProductSort } from '#vetrina/shared/collection'
import type { ProductCardData } from '#vetrina/shared/product'

/**
 * Whether the cards contradict a sort by price. Shopify sorts by the product's price, whereas a
 * card may show that of a matching variant or of a subscription plan.
 */
export function breaksPriceOrder(
  cards: Pick<ProductCardData, 'price'>[],
  sort: ProductSort,
): boolean {
  if (sort !== 'price_asc' && sort !== 'price_desc') return false
  const shown = cards.map(({ price }) => Number(price.amount))
  const expected = [...shown].sort((one, other) => one - other)
  if (sort === 'price_desc') expected.reverse()
  return shown.some((price, index) => price !== expected[index])
}
