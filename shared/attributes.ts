/** Free text on a cart or one of its lines, which Shopify carries onto the order. */
export interface Attribute {
  key: string
  value: string
}

export const MAX_ATTRIBUTES = 50
export const MAX_ATTRIBUTE_KEY_LENGTH = 255
export const MAX_ATTRIBUTE_VALUE_LENGTH = 2000

function hasValue(attribute: { key: string; value: string | null }): attribute is Attribute {
  return !!attribute.value?.trim()
}

export function withoutEmpty(attributes: { key: string; value: string | null }[]): Attribute[] {
  return attributes.filter(hasValue).map(({ key, value }) => ({ key, value }))
}

/** By Shopify's convention, a key that starts with `_` is for the merchant only. */
export function visibleAttributes(attributes: Attribute[]): Attribute[] {
  return attributes.filter(({ key }) => !key.startsWith('_'))
}

/** Sets the keys of `changes` and keeps the others. An empty value removes its key. */
export function mergeAttributes(current: Attribute[], changes: Attribute[]): Attribute[] {
  const byKey = new Map([...current, ...changes].map((attribute) => [attribute.key, attribute]))
  return withoutEmpty([...byKey.values()])
}

/** Equal for two lists with the same keys and values, in any order. */
export function attributesKey(attributes: Attribute[]): string {
  const pairs = mergeAttributes([], attributes).map(({ key, value }) =>
    JSON.stringify([key, value]),
  )
  return pairs.sort().join()
}
