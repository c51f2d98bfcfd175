import { attributesKey, mergeAttributes } from '#vetrina/shared/attributes'
import type { Cart, CartChange, CartMovement, Undo } from '#vetrina/shared/cart'
import { mergeKey, mergeKeyOfLine, undoFor } from '#vetrina/shared/cart-lines'
import { codeKey } from './map'

// What the cart before a change and the cart after it say about that change.

/** A discount can split equal items over several lines, so they are counted together. */
function itemsIn(cart: Cart | null): Map<string, CartMovement> {
  const items = new Map<string, CartMovement>()
  for (const line of cart?.lines ?? []) {
    const key = mergeKeyOfLine(line)
    const counted = items.get(key) ?? { line, quantity: 0 }
    items.set(key, { line: counted.line, quantity: counted.quantity + line.quantity })
  }
  return items
}

function quantityOf(cart: Cart | null, key: string): number {
  return itemsIn(cart).get(key)?.quantity ?? 0
}

/** How much more of each item `cart` holds than `other`. */
export function surplus(cart: Cart | null, other: Cart | null): CartMovement[] {
  const otherItems = itemsIn(other)
  return [...itemsIn(cart)]
    .map(([key, { line, quantity }]) => ({
      line,
      quantity: quantity - (otherItems.get(key)?.quantity ?? 0),
    }))
    .filter(({ quantity }) => quantity > 0)
}

function hasQuantity(lineId: string, quantity: number, before: Cart, after: Cart): boolean {
  const line = before.lines.find(({ id }) => id === lineId)
  if (!line) return quantity === 0
  const key = mergeKeyOfLine(line)
  return quantityOf(after, key) - quantityOf(before, key) === quantity - line.quantity
}

/** Whether a change whose answer never came has taken effect. */
export function tookEffect(change: CartChange, before: Cart, after: Cart): boolean {
  switch (change.action) {
    case 'add':
      return quantityOf(after, mergeKey(change)) > quantityOf(before, mergeKey(change))
    case 'update':
      return hasQuantity(change.lineId, change.quantity, before, after)
    case 'remove':
      return hasQuantity(change.lineId, 0, before, after)
    case 'discount-add':
      return after.discountCodes.some(
        ({ code, applicable }) => applicable && codeKey(code) === codeKey(change.code),
      )
    case 'discount-remove':
      return after.discountCodes.every(({ code }) => codeKey(code) !== codeKey(change.code))
    case 'gift-card-add':
      return after.giftCards.length > before.giftCards.length
    case 'gift-card-remove':
      return after.giftCards.every(({ id }) => id !== change.giftCardId)
    case 'note':
      return after.note === change.note
    case 'attributes': {
      const wanted = mergeAttributes(after.attributes, change.attributes)
      return attributesKey(after.attributes) === attributesKey(wanted)
    }
  }
}

/** Defined if the change asked for a line's removal, and the line has gone. */
export function undoOf(
  change: CartChange,
  before: Cart | null,
  after: Cart | null,
): Undo | undefined {
  const isRemoval = change.action === 'remove' || (change.action === 'update' && !change.quantity)
  if (!isRemoval || !before || !after || !tookEffect(change, before, after)) return undefined
  const line = before.lines.find(({ id }) => id === change.lineId)
  return line && undoFor(line)
}
