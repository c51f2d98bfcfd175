import type { CartChange, CartMovement, CartReply } from '#vetrina/shared/cart'
import { optional } from '../../failures'
import { t } from '../../phrases'
import { storefront } from '../client'
import { countryFor, createCart, identifyBuyer } from './buyer'
import type { Buyer } from './buyer'
import { CartGone, fetchCart, outcomeOf } from './calls'
import { addDiscount, addGiftCard, removeDiscount, removeGiftCard } from './codes'
import { NoteMutation } from './documents'
import type { ShopifyCart } from './documents'
import { addLines, removeLines, setQuantity } from './lines'
import type { NewLine } from './lines'
import { toCart, toLine } from './map'
import { droppedNotices, soldOutNotices } from './notices'
import { inTurn } from './queue'
import { stepFrom } from './step'
import type { Step } from './step'

export interface CartResult {
  /** With its key. Undefined when there is no cart any more. */
  cartId: string | undefined
  reply: CartReply
}

const NO_CART: Step = { cart: null, notices: [] }

/** Reads the cart, moves it to the buyer's market, and goes on from there; from nothing, if it is gone. */
function fromCurrent(
  cartId: string | undefined,
  buyer: Buyer,
  work: (current: Step) => Promise<CartResult>,
): Promise<CartResult> {
  if (!cartId) return work(NO_CART)
  return inTurn(cartId, async () => {
    try {
      const cart = await fetchCart(cartId)
      const country = countryFor(buyer, cart.buyerIdentity.countryCode)
      if (country === cart.buyerIdentity.countryCode) return await work({ cart, notices: [] })
      const moved = stepFrom(cart, await identifyBuyer(cartId, buyer, country), {})
      return await work({
        cart: moved.cart,
        notices: [...moved.notices, ...droppedNotices(cart, moved.cart ?? cart)],
      })
    } catch (error) {
      if (error instanceof CartGone) return work(NO_CART)
      throw error
    }
  })
}

function toResult({ cart, notices }: Step): CartResult {
  return {
    cartId: cart?.id,
    reply: {
      cart: cart && toCart(cart),
      notices: [...notices, ...(cart ? soldOutNotices(cart) : [])],
    },
  }
}

/** Says once what is sold out, and removes it. The change itself has happened, so a failure here is not its failure. */
async function tidied(step: Step): Promise<CartResult> {
  const { cart } = step
  const soldOut = cart?.lines.nodes.filter((line) => !line.quantity).map((line) => line.id) ?? []
  if (cart && soldOut.length)
    await optional('removing sold-out lines', () => removeLines(cart, soldOut), null)
  return toResult(step)
}

async function setNote(before: ShopifyCart | null, buyer: Buyer, note: string): Promise<Step> {
  const outcome = await (before
    ? outcomeOf(storefront(NoteMutation, { cartId: before.id, note }))
    : createCart(buyer, { note }))
  const step = stepFrom(before, outcome, { field: 'note' })
  if (!outcome.userErrors.length)
    step.notices.push({
      code: 'NOTE_SAVED',
      field: 'note',
      calm: true,
      message: t('cart.notice.noteSaved'),
    })
  return step
}

async function apply(change: CartChange, cart: ShopifyCart | null, buyer: Buyer): Promise<Step> {
  switch (change.action) {
    case 'add':
      return addLines(cart, buyer, [change])
    case 'update':
      return setQuantity(cart, change.lineId, change.quantity)
    case 'remove':
      return setQuantity(cart, change.lineId, 0)
    case 'discount-add':
      return addDiscount(cart, buyer, change.code)
    case 'discount-remove':
      return cart ? removeDiscount(cart, change.code) : NO_CART
    case 'gift-card-add':
      return addGiftCard(cart, buyer, change.code)
    case 'gift-card-remove':
      return cart ? removeGiftCard(cart, change.giftCardId) : NO_CART
    case 'note':
      return setNote(cart, buyer, change.note)
  }
}

/** How much more of each variant and plan `cart` holds than `other`. */
function surplus(cart: ShopifyCart | null, other: ShopifyCart | null): CartMovement[] {
  const movements = new Map<string, CartMovement>()
  for (const [sign, side] of [
    [1, cart],
    [-1, other],
  ] as const) {
    for (const line of side?.lines.nodes ?? []) {
      const key = `${line.merchandise.id} ${line.sellingPlanAllocation?.sellingPlan.id}`
      const movement = movements.get(key) ?? { line: toLine(line), quantity: 0 }
      movements.set(key, { ...movement, quantity: movement.quantity + sign * line.quantity })
    }
  }
  return [...movements.values()].filter(({ quantity }) => quantity > 0)
}

export function readCart(cartId: string | undefined, buyer: Buyer): Promise<CartResult> {
  return fromCurrent(cartId, buyer, async (current) => toResult(current))
}

export function changeCart(
  cartId: string | undefined,
  buyer: Buyer,
  change: CartChange,
): Promise<CartResult> {
  return fromCurrent(cartId, buyer, async (current) => {
    const { cart, notices } = await apply(change, current.cart, buyer)
    const result = await tidied({ cart, notices: [...current.notices, ...notices] })
    const [added, removed] = [surplus(cart, current.cart), surplus(current.cart, cart)]
    return {
      ...result,
      reply: {
        ...result.reply,
        ...(added.length && { added }),
        ...(removed.length && { removed }),
      },
    }
  })
}

export interface CartOrder {
  lines: NewLine[]
  /** Discount codes and a note. */
  extras: CartChange[]
}

/** A new cart, as a permalink describes it. */
export async function startCart(buyer: Buyer, { lines, extras }: CartOrder): Promise<CartResult> {
  let { cart, notices } = await addLines(null, buyer, lines)
  for (const change of cart?.totalQuantity ? extras : []) {
    const step = await apply(change, cart, buyer)
    cart = step.cart
    notices = [...notices, ...step.notices.filter((notice) => !notice.calm)]
  }
  return tidied({ cart, notices })
}
