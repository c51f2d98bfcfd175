import type { Cart } from './cart'

// Reads the cart's forms, in the browser and on the server. The server checks the values later.

export type Fields = Record<string, unknown>

/** A change as it was sent, not checked yet. */
export type RawChange = Fields & { action?: unknown }

/** The action of a form that holds whatever can be typed into the cart. */
export const SAVE_ACTION = 'save'

const ATTRIBUTE_FIELD = /^(?:properties|attributes)\[.*\]$/s

/** The fields called `group[key]`. */
export function fieldsInGroup(fields: Fields, group: string): { key: string; value: unknown }[] {
  const prefix = `${group}[`
  return Object.entries(fields)
    .filter(([name]) => name.startsWith(prefix) && name.endsWith(']'))
    .map(([name, value]) => ({ key: name.slice(prefix.length, -1), value }))
}

/** Turns the fields `properties[Key]` and `attributes[Key]` into the list `attributes`. */
export function gatherAttributes(fields: Fields): RawChange {
  const gathered = [...fieldsInGroup(fields, 'properties'), ...fieldsInGroup(fields, 'attributes')]
  if (!gathered.length) return fields

  const others = Object.entries(fields).filter(([name]) => !ATTRIBUTE_FIELD.test(name))
  const listed = [fields.attributes ?? []].flat()
  return { ...Object.fromEntries(others), attributes: [...listed, ...gathered] }
}

/** A form sends each line break as two characters, and counts it as one. */
export function normalizeLineBreaks(text: string): string {
  return text.replaceAll('\r\n', '\n')
}

function isFilled(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== ''
}

function quantityChanges(fields: Fields, cart: Cart | null): RawChange[] {
  // `updates` are the inputs, and `set` is the button that was pressed, which wins.
  const entries = [...fieldsInGroup(fields, 'updates'), ...fieldsInGroup(fields, 'set')]
  const wanted = new Map(entries.map(({ key, value }) => [key, value]))
  const held = new Map(cart?.lines.map((line) => [line.id, String(line.quantity)]))
  return [...wanted]
    .filter(([lineId, quantity]) => quantity !== held.get(lineId))
    .map(([lineId, quantity]) => ({ action: 'update', lineId, quantity }))
}

/** The changes that would make `cart` match a `save` form. */
export function changesToSave(fields: Fields, cart: Cart | null): RawChange[] {
  const { note, discountCode, giftCardCode, removeDiscount, removeGiftCard } = fields
  const { attributes } = gatherAttributes(fields)

  // Lines go first, since a discount can split them and so change their ids.
  const changes = quantityChanges(fields, cart)
  if (typeof note === 'string' && normalizeLineBreaks(note) !== (cart?.note ?? '')) {
    changes.push({ action: 'note', note })
  }
  if (attributes) changes.push({ action: 'attributes', attributes })
  if (removeDiscount) changes.push({ action: 'discount-remove', code: removeDiscount })
  if (removeGiftCard) changes.push({ action: 'gift-card-remove', giftCardId: removeGiftCard })
  if (isFilled(discountCode)) changes.push({ action: 'discount-add', code: discountCode })
  if (isFilled(giftCardCode)) changes.push({ action: 'gift-card-add', code: giftCardCode })
  return changes
}

export function changesInForm(fields: Fields, cart: Cart | null): RawChange[] {
  return fields.action === SAVE_ACTION ? changesToSave(fields, cart) : [gatherAttributes(fields)]
}
