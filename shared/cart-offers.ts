import type { Cart, CartLine, LinePreview } from './cart'
import type { Money } from './money'
import type { Pricing } from './product'
import { productNumber } from './remembered'

// What the cart offers beside its lines: free shipping, and further products.

/** How many of the cart's products the suggestions are based on. */
export const MAX_SUGGESTION_SEEDS = 3
export const SUGGESTIONS_SHOWN = 3

export interface CartSuggestion extends LinePreview, Pricing {
  productId: string
  path: string
  priceVaries?: boolean
  /** Null where something must be chosen or typed on the product's page. */
  add: { variantId: string; quantity: number } | null
}

export interface ShippingProgress {
  /** From 0 to 1. */
  share: number
  /** Null once the threshold is reached. */
  missing: Money | null
}

/** Undefined when nothing ships, or no threshold is in the cart's currency. */
export function shippingProgress(
  cart: Pick<Cart, 'shippedTotal'> | null,
  thresholds: Money[] = [],
): ShippingProgress | undefined {
  const total = cart?.shippedTotal
  const threshold = thresholds.find(({ currencyCode }) => currencyCode === total?.currencyCode)
  if (!total || !threshold) return undefined

  const missing = Math.round((Number(threshold.amount) - Number(total.amount)) * 1000) / 1000
  if (missing <= 0) return { share: 1, missing: null }
  return {
    share: Number(total.amount) / Number(threshold.amount),
    missing: { amount: String(missing), currencyCode: total.currencyCode },
  }
}

/** The numbers of the products that were added last. Shopify lists those first. */
export function suggestionSeeds(lines: Pick<CartLine, 'productId'>[]): string[] {
  const numbers = lines.flatMap(({ productId }) => (productId ? productNumber(productId) : []))
  return [...new Set(numbers)].slice(0, MAX_SUGGESTION_SEEDS)
}

type HeldLine = Pick<CartLine, 'productId' | 'variantId'>

/** A line that is still being added names only its variant. */
export function isInCart({ productId, add }: CartSuggestion, lines: HeldLine[]): boolean {
  return lines.some((line) => line.productId === productId || line.variantId === add?.variantId)
}

/** The first few distinct products that the cart lacks. */
export function suggestionsToShow(
  candidates: CartSuggestion[],
  lines: HeldLine[],
): CartSuggestion[] {
  const lacking = candidates.filter((candidate) => !isInCart(candidate, lines))
  const distinct = new Map(lacking.map((candidate) => [candidate.productId, candidate]))
  return [...distinct.values()].slice(0, SUGGESTIONS_SHOWN)
}
