import type { CartNotice } from '#vetrina/shared/cart'
import { t } from '../../phrases'
import { storefront } from '../client'
import { createCart } from './buyer'
import type { Buyer } from './buyer'
import { payloadOf } from './calls'
import type { Payload } from './calls'
import type { ShopifyCart } from './fragments'
import { GiftCardAddMutation, GiftCardRemoveMutation } from './mutations'
import { stepFrom, unchanged } from './step'
import type { Step } from './step'

const field = 'gift-card'

function countCards(cart: ShopifyCart | null): number {
  return cart?.appliedGiftCards.length ?? 0
}

function notAppliedNotice({ cart, warnings }: Payload, code: string): CartNotice {
  const warning = warnings.find((entry) => entry.code === 'PAYMENTS_GIFT_CARDS_UNAVAILABLE')
  if (warning) return { code: warning.code, field, message: warning.message }

  const typed = code.replace(/[\s-]/g, '').toLowerCase()
  const isOnCart = cart?.appliedGiftCards.some(({ lastCharacters }) =>
    typed.endsWith(lastCharacters.toLowerCase()),
  )
  const message = t(isOnCart ? 'cart.notice.giftCardKnown' : 'cart.notice.giftCardRefused')
  return { code: 'GIFT_CARD_NOT_APPLIED', field, message }
}

/** Shopify ignores a bad gift card without a word, so the cards before and after are compared. */
export async function addGiftCard(
  before: ShopifyCart | null,
  buyer: Buyer,
  code: string,
): Promise<Step> {
  const payload = before
    ? await payloadOf(storefront(GiftCardAddMutation, { cartId: before.id, codes: [code] }))
    : await createCart(buyer, { giftCardCodes: [code] })
  const step = stepFrom(before, payload, { field })
  const wasIgnored = !payload.userErrors.length && countCards(step.cart) <= countCards(before)
  if (wasIgnored) step.notices.push(notAppliedNotice(payload, code))
  return step
}

export async function removeGiftCard(before: ShopifyCart | null, id: string): Promise<Step> {
  if (!before?.appliedGiftCards.some((card) => card.id === id)) return unchanged(before)
  const payload = await payloadOf(
    storefront(GiftCardRemoveMutation, { cartId: before.id, ids: [id] }),
  )
  return stepFrom(before, payload, { field })
}
