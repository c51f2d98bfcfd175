import type { CardOption, CardSwatch, CardSwatches, SelectedOption } from '#vetrina/shared/product'
import { kindOfOption } from './option-kinds'

/** As many touch targets as fit across a card on a phone. The count of the rest takes one. */
const MAX_TARGETS = 4

/** What a card knows of one value of an option. */
export interface ValueFacts {
  /** The picture of its variant. */
  imageUrl: string | undefined
  isSoldOut: boolean
  /** The variant that it leads to. Without one, the product's page completes the choice. */
  options?: SelectedOption[]
}

/**
 * The position of the option to show as swatches, or -1: the first that has swatches in Shopify,
 * or else a colour whose values have pictures of their own.
 */
export function swatchPosition(options: CardOption[], imageUrls: (string | undefined)[][]): number {
  const withSwatches = options.findIndex(
    ({ values }) => values.length > 1 && values.some(({ swatch }) => swatch),
  )
  if (withSwatches >= 0) return withSwatches

  return options.findIndex(({ name }, position) => {
    const pictures = new Set(imageUrls[position]?.filter(Boolean))
    return kindOfOption(name) === 'color' && pictures.size > 1
  })
}

/** The pictured value matters most, then those in stock. */
function importance({ current, soldOut }: CardSwatch): number {
  if (current) return 2
  return soldOut ? 0 : 1
}

/** They keep the merchant's order. */
function mostImportant(values: CardSwatch[], count: number): CardSwatch[] {
  const ranked = values.toSorted((one, other) => importance(other) - importance(one))
  const kept = new Set(ranked.slice(0, count))
  return values.filter((value) => kept.has(value))
}

interface Pictured {
  /** The value that the card shows first, if that is known. */
  current: string | undefined
  /** For a value that has no picture. */
  productImageUrl: string | undefined
}

/** `facts` follows the option's values. A value without them is only counted among the rest. */
export function toCardSwatches(
  option: CardOption,
  facts: (ValueFacts | undefined)[],
  { current, productImageUrl }: Pictured,
): CardSwatches | undefined {
  const candidates: CardSwatch[] = []
  for (const [index, { name, swatch }] of option.values.entries()) {
    const known = facts[index]
    if (!known || (!swatch && !known.imageUrl)) continue

    const value: CardSwatch = { name, swatch: swatch ?? { color: null, imageUrl: known.imageUrl! } }
    const imageUrl = known.imageUrl ?? productImageUrl
    if (imageUrl) value.imageUrl = imageUrl
    if (known.options) value.options = known.options
    if (known.isSoldOut) value.soldOut = true
    if (name === current) value.current = true
    candidates.push(value)
  }
  if (!candidates.length) return undefined

  const total = option.values.length
  const allFit = candidates.length === total && total <= MAX_TARGETS
  if (allFit) return { option: option.name, values: candidates }
  const values = mostImportant(candidates, MAX_TARGETS - 1)
  return { option: option.name, values, more: total - values.length }
}
