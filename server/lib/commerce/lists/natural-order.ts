/* Shopify may list sizes as it met them, or by their spelling: L, M, S, XL, and 10 before 8. */

const BASE_SIZES: Record<string, number> = {
  s: -1,
  sm: -1,
  small: -1,
  m: 0,
  md: 0,
  medium: 0,
  l: 1,
  lg: 1,
  large: 1,
}
const LETTER_SIZE = /^(?:(?<count>\d)x|(?<letters>x*))(?<base>[a-z]+)$/
const LEADING_NUMBER = /^(?<number>\d+(?:[.,]\d+)?)(?:\/(?<divisor>2|4|8|16)(?!\d))?/

/** M is 0, and each step up or down is 1. `2XL`, `XXL` and `XX-Large` are the same size. */
function singleSize(label: string): number | undefined {
  const spelling = label.toLowerCase().replaceAll('extra', 'x').replace(/[\s-]/g, '')
  const { count, letters = '', base = '' } = LETTER_SIZE.exec(spelling)?.groups ?? {}
  if (!Object.hasOwn(BASE_SIZES, base)) return undefined
  const steps = count ? Number(count) : letters.length
  return (BASE_SIZES[base] ?? 0) * (1 + steps)
}

/** `S/M` lies between its two sizes. */
function letterSize(label: string): number | undefined {
  const sizes = label.split('/').map(singleSize)
  const known = sizes.filter((size) => size !== undefined)
  if (known.length < sizes.length) return undefined
  return known.reduce((sum, size) => sum + size, 0) / known.length
}

/** `1/2` is a fraction, and `32/34` is a waist and a length. */
function leadingNumber(label: string): number | undefined {
  const { number, divisor } = LEADING_NUMBER.exec(label.trim())?.groups ?? {}
  if (!number) return undefined
  const value = Number(number.replace(',', '.'))
  return value < Number(divisor) ? value / Number(divisor) : value
}

/** Letter sizes come first, then numbers, then words. */
function sortKey(label: string): { group: number; value: number } {
  const size = letterSize(label)
  if (size !== undefined) return { group: 0, value: size }
  const number = leadingNumber(label)
  if (number !== undefined) return { group: 1, value: number }
  return { group: 2, value: 0 }
}

export function isSize(label: string): boolean {
  return letterSize(label) !== undefined || leadingNumber(label) !== undefined
}

export function inNaturalOrder<Item extends { label: string }>(
  items: readonly Item[],
  languageTag: string,
): Item[] {
  const collator = new Intl.Collator(languageTag, { numeric: true })
  const keyed = items.map((item) => ({ item, ...sortKey(item.label) }))
  keyed.sort(
    (one, other) =>
      one.group - other.group ||
      one.value - other.value ||
      collator.compare(one.item.label, other.item.label),
  )
  return keyed.map(({ item }) => item)
}
