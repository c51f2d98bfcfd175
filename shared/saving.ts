import type { Money } from './money'
import type { Pricing } from './product'

/** No currency has more than three decimals, and whole numbers divide without rounding errors. */
function thousandths({ amount }: Money): number {
  return Math.round(Number(amount) * 1000)
}

/** In whole percent, rounded down so that it is never overstated. Zero when there is no sale. */
export function savingPercent({ price, compareAtPrice }: Omit<Pricing, 'unitPrice'>): number {
  if (!compareAtPrice) return 0
  const regular = thousandths(compareAtPrice)
  return Math.floor((100 * (regular - thousandths(price))) / regular)
}
