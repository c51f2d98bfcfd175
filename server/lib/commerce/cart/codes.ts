import type { CartNotice } from '#vetrina/shared/cart'
import { t } from '../../phrases'
import { storefront } from '../client'
import { createCart } from './buyer'
import type { Buyer } from './buyer'
import { outcomeOf } from './calls'
import type { Outcome } from './calls'
import { DiscountCodesMutation, GiftCardAddMutation, GiftCardRemoveMutation } from './documents'
import type { ShopifyCart } from './documents'
import { sameCode } from './map'
import { stepFrom } from './step'
import type { Step } from './step'

const MAX_DISCOUNT_CODES = 10

/** No change to the cart can make these codes apply, so they are taken off again. */
const HOPELESS = {
  DISCOUNT_NOT_FOUND: 'cart.notice.codeUnknown',
  DISCOUNT_CURRENTLY_INACTIVE: 'cart.notice.codeInactive',
  DISCOUNT_USAGE_LIMIT_REACHED: 'cart.notice.codeUsedUp',
  DISCOUNT_CUSTOMER_USAGE_LIMIT_REACHED: 'cart.notice.codeUsedUp',
} as const

const NOT_YET = {
  DISCOUNT_PURCHASE_NOT_IN_RANGE: 'cart.notice.codeNeedsMore',
  DISCOUNT_QUANTITY_NOT_IN_RANGE: 'cart.notice.codeNeedsMore',
  DISCOUNT_NO_ENTITLED_LINE_ITEMS: 'cart.notice.codeOtherProducts',
  DISCOUNT_INCOMPATIBLE_PURCHASE_TYPE: 'cart.notice.codeOtherProducts',
  DISCOUNT_NO_ENTITLED_SHIPPING_LINES: 'cart.notice.codeAtCheckout',
  DISCOUNT_ELIGIBLE_CUSTOMER_MISSING: 'cart.notice.codeAtCheckout',
} as const

const isIn = <Table extends object>(table: Table, key: PropertyKey): key is keyof Table =>
  key in table

function codesWithout(cart: ShopifyCart | null, code: string): string[] {
  return (cart?.discountCodes ?? [])
    .map((entry) => entry.code)
    .filter((other) => !sameCode(other, code))
}

const isApplied = (cart: ShopifyCart | null, code: string): boolean =>
  !!cart?.discountCodes.some((entry) => entry.applicable && sameCode(entry.code, code))

function explain(
  reason: string,
  code: string,
  cart: ShopifyCart,
): Pick<CartNotice, 'message' | 'calm'> {
  if (isIn(HOPELESS, reason)) return { message: t(HOPELESS[reason], { code }) }
  if (!cart.totalQuantity) return { calm: true, message: t('cart.notice.codeKept', { code }) }
  return {
    message: t(isIn(NOT_YET, reason) ? NOT_YET[reason] : 'cart.notice.codeNotApplicable', { code }),
  }
}

function setCodes(cart: ShopifyCart, codes: string[]): Promise<Outcome> {
  return outcomeOf(storefront(DiscountCodesMutation, { cartId: cart.id, codes }))
}

export async function addDiscount(
  before: ShopifyCart | null,
  buyer: Buyer,
  code: string,
): Promise<Step> {
  const field = 'discount'
  const others = codesWithout(before, code)
  if (others.length >= MAX_DISCOUNT_CODES)
    return {
      cart: before,
      notices: [
        {
          code: 'TOO_MANY_CODES',
          field,
          message: t('cart.notice.tooManyCodes', { count: MAX_DISCOUNT_CODES }),
        },
      ],
    }

  // A warning does not say which code it is about, so the new one is tried without those that would also get one.
  const applied = others.filter((other) => isApplied(before, other))
  const outcome = await (before
    ? setCodes(before, [...applied, code])
    : createCart(buyer, { discountCodes: [code] }))
  const { cart: tried, notices } = stepFrom(before, outcome, { field })
  if (!tried || outcome.userErrors.length) return { cart: tried, notices }

  const reason = isApplied(tried, code)
    ? undefined
    : (outcome.warnings.find((warning) => warning.code.startsWith('DISCOUNT_'))?.code ??
      'DISCOUNT_CODE_NOT_HONOURED')
  const isHopeless = !!reason && isIn(HOPELESS, reason)
  const cart =
    isHopeless || applied.length < others.length
      ? ((await setCodes(tried, isHopeless ? others : [...others, code])).cart ?? tried)
      : tried
  return {
    cart,
    notices: reason
      ? [...notices, { code: reason, field, ...explain(reason, code, cart) }]
      : notices,
  }
}

export async function removeDiscount(before: ShopifyCart, code: string): Promise<Step> {
  return stepFrom(before, await setCodes(before, codesWithout(before, code)), { field: 'discount' })
}

/** Shopify ignores a bad gift card without a word, so the cards before and after are compared. */
export async function addGiftCard(
  before: ShopifyCart | null,
  buyer: Buyer,
  code: string,
): Promise<Step> {
  const field = 'gift-card'
  const outcome = await (before
    ? outcomeOf(storefront(GiftCardAddMutation, { cartId: before.id, codes: [code] }))
    : createCart(buyer, { giftCardCodes: [code] }))
  const step = stepFrom(before, outcome, { field })
  const cards = step.cart?.appliedGiftCards ?? []
  if (outcome.userErrors.length || cards.length > (before?.appliedGiftCards.length ?? 0))
    return step

  const typed = code.replace(/[\s-]/g, '').toLowerCase()
  const known = cards.some(({ lastCharacters }) => typed.endsWith(lastCharacters.toLowerCase()))
  const warning = outcome.warnings.find(({ code }) => code === 'PAYMENTS_GIFT_CARDS_UNAVAILABLE')
  step.notices.push({
    code: warning?.code ?? 'GIFT_CARD_NOT_APPLIED',
    field,
    message:
      warning?.message ?? t(known ? 'cart.notice.giftCardKnown' : 'cart.notice.giftCardRefused'),
  })
  return step
}

export async function removeGiftCard(before: ShopifyCart, id: string): Promise<Step> {
  if (!before.appliedGiftCards.some((card) => card.id === id)) return { cart: before, notices: [] }
  return stepFrom(
    before,
    await outcomeOf(storefront(GiftCardRemoveMutation, { cartId: before.id, ids: [id] })),
    { field: 'gift-card' },
  )
}
