import pluralize from 'pluralize'

const API_KEY = /^[a-z](?:[a-z\d]|_(?=[a-z]))*$/

/** DatoCMS refuses these as the API key of a model or block. */
const RESERVED_KEYS = [
  'id',
  'find',
  'site',
  'environment',
  'available_locales',
  'item_types',
  'single_instance_item_types',
  'collection_item_types',
  'items_of_type',
  'model',
]

const EXAMPLES = { block: 'size_guide', model: 'press_release' }

/** Turns `SizeGuide`, `size-guide` or `size guide` into `size_guide`, if DatoCMS accepts that. */
export function apiKeyFrom(typed: string, kind: 'block' | 'model'): string {
  const apiKey = typed.replace(/(?<=[a-z\d])(?=[A-Z])|[\s-]+/g, '_').toLowerCase()
  if (!API_KEY.test(apiKey)) {
    throw new Error(
      `"${typed}" cannot name a ${kind}. Use words of letters and digits that each start with a letter, such as ${EXAMPLES[kind]}.`,
    )
  }
  if (RESERVED_KEYS.includes(apiKey)) {
    throw new Error(`DatoCMS reserves the name "${apiKey}". Choose another.`)
  }
  const singular = apiKey.replace(/[^_]+$/, (word) => pluralize.singular(word))
  if (singular !== apiKey) {
    throw new Error(`DatoCMS wants a ${kind}'s name in the singular. Try ${singular}.`)
  }
  return apiKey
}

/** `Size guide` for `size_guide`. */
export function labelOf(apiKey: string): string {
  return apiKey.replaceAll('_', ' ').replace(/^./, (letter) => letter.toUpperCase())
}
