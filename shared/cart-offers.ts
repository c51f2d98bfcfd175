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

/** The first few that the cart lacks. A line that is still being added names only its variant. */
export function suggestionsToShow(
  candidates: CartSuggestion[],
  lines: Pick<CartLine, 'productId' | 'variantId'>[],
): CartSuggestion[] {
  const taken = new Set(lines.flatMap(({ productId, variantId }) => [productId, variantId]))
  const shown: CartSuggestion[] = []
  for (const candidate of candidates) {
    const isBeingAdded = !!candidate.add && taken.has(candidate.add.variantId)
    if (isBeingAdded || taken.has(candidate.productId)) continue
    taken.add(candidate.productId)
    shown.push(candidate)
  }
  return shown.slice(0, SUGGESTIONS_SHOWN)
}
