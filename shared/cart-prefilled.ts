import type { Cart } from './cart'
import { normalizeLineBreaks } from './cart-forms'
import type { Fields } from './cart-forms'

// Without scripts the cart page posts all its inputs, and the cart may have changed since it was
// shown. So it also posts what they were filled with, and the server applies only the edits.

/** It holds digests, because a second copy of a long note would not fit in the post. */
export const PREFILLED_FIELD = 'prefilled'

/** FNV-1a, 32 bits. */
function digest(text: string): string {
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index += 1) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  }
  return (hash >>> 0).toString(36)
}

/** Trimmed, since HTML drops a line break at the start of a text area. */
function valueDigest(name: string, value: string): string {
  return digest(`${name}=${normalizeLineBreaks(value).trim()}`)
}

/** For each input that `cart` fills, a digest of its name and one of its value. */
export function prefilledDigests(cart: Cart | null): string {
  if (!cart) return ''
  const inputs = new Map<string, string>([['note', cart.note]])
  for (const { id, quantity } of cart.lines) inputs.set(`updates[${id}]`, String(quantity))
  for (const { key, value } of cart.attributes) inputs.set(`attributes[${key}]`, value)
  return [...inputs].flatMap(([name, value]) => [digest(name), valueDigest(name, value)]).join(' ')
}

function isEdited(field: string, value: unknown, digests: Set<string>): boolean {
  if (typeof value !== 'string') return true
  const name = field.replace(/^properties\[/, 'attributes[')
  const wasPrefilled = digests.has(digest(name))
  return wasPrefilled ? !digests.has(valueDigest(name, value)) : value !== ''
}

/** Leaves out the inputs that are as the page showed them. A post without digests stays whole. */
export function withoutUnedited(fields: Fields): Fields {
  const { [PREFILLED_FIELD]: prefilled, ...inputs } = fields
  if (typeof prefilled !== 'string') return fields
  const digests = new Set(prefilled.split(' '))
  const edited = Object.entries(inputs).filter(([name, value]) => isEdited(name, value, digests))
  return Object.fromEntries(edited)
}
