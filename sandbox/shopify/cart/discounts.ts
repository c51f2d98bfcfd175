import type { CatalogDiscount } from '../../catalog/types'
import type { ApiObject } from '../graphql/api'
import { convert, sum } from '../store/money'
import type { Currency } from '../store/money'

/** Every catalog has these, beside its own. */
export const STANDARD_DISCOUNTS: CatalogDiscount[] = [
  { title: 'Welcome', code: 'WELCOME10', percentOff: 10 },
  { title: 'Large order', code: 'BIG20', percentOff: 20, minimumSubtotal: '200' },
  { title: 'Summer', code: 'SUMMER', percentOff: 15, endsAt: '2026-09-01T00:00:00Z' },
]

/** Each card's balance in dollars, by its code. Orders do not use them up. */
export const GIFT_CARDS: Record<string, number> = { giftcard25: 25, giftcard100: 100 }

/** A code as the buyer typed it, with either its discount or the warning that refuses it. */
export interface CheckedCode {
  code: string
  discount?: CatalogDiscount
  warning?: string
}

interface CodeContext {
  discounts: CatalogDiscount[]
  subtotal: number
  currency: Currency
}

function checkCode(code: string, { discounts, subtotal, currency }: CodeContext): CheckedCode {
  const discount = discounts.find((candidate) => candidate.code === code.trim().toUpperCase())
  if (!discount) return { code, warning: 'DISCOUNT_NOT_FOUND' }
  if (discount.endsAt && Date.parse(discount.endsAt) < Date.now()) {
    return { code, warning: 'DISCOUNT_CURRENTLY_INACTIVE' }
  }
  if (subtotal === 0) return { code, warning: 'DISCOUNT_CODE_NOT_HONOURED' }
  if (subtotal < convert(discount.minimumSubtotal ?? 0, currency)) {
    return { code, warning: 'DISCOUNT_PURCHASE_NOT_IN_RANGE' }
  }
  return { code, discount }
}

/** Order discounts do not combine: the largest applies, and the others are not honoured. */
export function checkCodes(codes: string[], context: CodeContext): CheckedCode[] {
  const checked = codes.map((code) => checkCode(code, context))
  const valid = checked.flatMap(({ discount }) => discount ?? [])
  const [largest] = valid.toSorted((a, b) => b.percentOff - a.percentOff)
  return checked.map((entry) => {
    if (entry.warning || entry.discount === largest) return entry
    return { code: entry.code, warning: 'DISCOUNT_CODE_NOT_HONOURED' }
  })
}

/**
 * Splits an amount in proportion to the weights, by the largest remainder method, so that the
 * shares are whole and add up to the amount.
 */
export function spread(amount: number, weights: number[]): number[] {
  const totalWeight = sum(weights)
  if (totalWeight === 0) return weights.map(() => 0)

  const parts = weights.map((weight) => ({
    share: Math.floor((amount * weight) / totalWeight),
    remainder: (amount * weight) % totalWeight,
  }))
  const leftOver = amount - sum(parts.map(({ share }) => share))
  const byRemainder = parts.toSorted((a, b) => b.remainder - a.remainder)
  for (const part of byRemainder.slice(0, leftOver)) part.share += 1
  return parts.map(({ share }) => share)
}

/** The fields that a discount application has on both a cart and an order. */
export function applicationFields(discount: CatalogDiscount): ApiObject {
  return {
    title: discount.title,
    code: discount.code,
    allocationMethod: 'ACROSS',
    targetSelection: discount.productTag ? 'ENTITLED' : 'ALL',
    targetType: 'LINE_ITEM',
    value: { __typename: 'PricingPercentageValue', percentage: discount.percentOff },
  }
}
