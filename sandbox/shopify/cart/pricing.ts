import type { CatalogDiscount } from '../../catalog/types'
import type { Shop } from '../shop'
import { convert, countryFor, percentOf } from '../store/markets'
import type { Currency } from '../store/markets'
import { isSoldIn } from '../store/product'
import type { Product, Variant } from '../store/product'
import { plansOf, priceWithPlan } from '../store/selling-plans'
import type { SellingPlan } from '../store/selling-plans'
import type { StoredCart, StoredLine } from './types'

/** Every catalog has these, beside its own. */
export const STANDARD_DISCOUNTS: CatalogDiscount[] = [
  { title: 'Welcome', code: 'WELCOME10', percentOff: 10 },
  { title: 'Large order', code: 'BIG20', percentOff: 20, minimumSubtotal: '200' },
  { title: 'Summer', code: 'SUMMER', percentOff: 15, endsAt: '2026-09-01T00:00:00Z' },
]

/** By code, in dollars. Orders do not use them up. */
export const GIFT_CARDS: Record<string, number> = { giftcard25: 25, giftcard100: 100 }

export interface Saving {
  discount: CatalogDiscount
  amount: number
}

/** Amounts are in minor units. */
export interface PricedLine {
  line: StoredLine
  product: Product
  variant: Variant
  plan?: SellingPlan
  each: number
  total: number
  savings: Saving[]
}

export interface PricedCart {
  currency: Currency
  lines: PricedLine[]
  subtotal: number
  savings: Saving[]
  /** `obstacle` is the warning code for one that does not apply. */
  codes: { code: string; obstacle?: string }[]
  giftCards: { code: string; used: number; balance: number }[]
  total: number
}

const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0)

/** Without the lines whose product is no longer sold in the cart's country. */
export function priceCart(shop: Shop, cart: StoredCart): PricedCart {
  const country = countryFor(cart.countryCode)
  const { currency } = country
  const automatic = shop.discounts.filter((discount) => !discount.code)
  const lines = cart.lines.flatMap((line): PricedLine | [] => {
    const { product, variant } = shop.shelf.anyVariant(line.variantId) ?? {}
    if (!product || !variant || !isSoldIn(product, country)) return []
    const plan = plansOf(product).find(({ id }) => id === line.planId)
    const each = priceWithPlan(variant, plan, currency)
    const savings = automatic
      .filter(({ productTag }) => line.quantity && product.tags.includes(productTag!))
      .map((discount) => ({
        discount,
        amount: percentOf(each, discount.percentOff) * line.quantity,
      }))
    return {
      line,
      product,
      variant,
      plan,
      each,
      savings,
      total: each * line.quantity - sum(savings.map(({ amount }) => amount)),
    }
  })
  const subtotal = sum(lines.map(({ total }) => total))

  const judged = cart.discountCodes.map((code) => {
    const discount = shop.discounts.find(
      (candidate) => candidate.code === code.trim().toUpperCase(),
    )
    if (!discount) return { code, obstacle: 'DISCOUNT_NOT_FOUND' }
    if (Date.parse(discount.endsAt ?? '') < Date.now())
      return { code, obstacle: 'DISCOUNT_CURRENTLY_INACTIVE' }
    if (!subtotal) return { code, obstacle: 'DISCOUNT_CODE_NOT_HONOURED' }
    return subtotal < convert(discount.minimumSubtotal ?? 0, currency)
      ? { code, obstacle: 'DISCOUNT_PURCHASE_NOT_IN_RANGE' }
      : { code, discount }
  })
  // Order discounts do not combine: the best one wins.
  const best = judged
    .flatMap(({ discount }) => discount ?? [])
    .sort((a, b) => b.percentOff - a.percentOff)[0]
  const savings = best ? [{ discount: best, amount: percentOf(subtotal, best.percentOff) }] : []

  let total = subtotal - (savings[0]?.amount ?? 0)
  const giftCards = cart.giftCards.map((code) => {
    const worth = convert(GIFT_CARDS[code]!, currency)
    const used = Math.min(worth, total)
    total -= used
    return { code, used, balance: worth - used }
  })
  return {
    currency,
    lines,
    subtotal,
    savings,
    giftCards,
    total,
    codes: judged.map(({ code, obstacle, discount }) => ({
      code,
      obstacle: obstacle ?? (discount === best ? undefined : 'DISCOUNT_CODE_NOT_HONOURED'),
    })),
  }
}
