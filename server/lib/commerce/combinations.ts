import type { PickerOption, PickerValue, SelectedOption, Swatch } from '#vetrina/shared/product'

const ENCODING_PREFIX = 'v1_'

interface OptionValue {
  id: string
  name: string
  swatch?: Swatch
}

export interface ProductOption {
  name: string
  values: OptionValue[]
}

/** For each option, the index of a value. */
export type Combination = number[]

/** The same, with the options that nobody chose left open. */
export type PartialCombination = (number | undefined)[]

export interface Combinations {
  /** Null when Shopify did not say. */
  existing: Combination[] | null
  available: Combination[] | null
}

/**
 * Reads `encodedVariantExistence` or `encodedVariantAvailability`: a trie of value indexes in which
 * `:` descends, `,` climbs, a space separates siblings and `-` makes a range. Null for a version
 * other than 1.
 */
export function decodeCombinations(encoded: string | null): Combination[] | null {
  if (encoded === '') return []
  if (!encoded?.startsWith(ENCODING_PREFIX)) return null

  const combinations: Combination[] = []
  const parents: number[] = []
  const tokens = encoded.slice(ENCODING_PREFIX.length).match(/\d+(?:-\d+|:)?|,/g) ?? []
  for (const token of tokens) {
    if (token === ',') {
      parents.pop()
    } else if (token.endsWith(':')) {
      parents.push(Number.parseInt(token))
    } else {
      const [first = 0, last = first] = token.split('-').map(Number)
      for (let index = first; index <= last; index++) combinations.push([...parents, index])
    }
  }
  return combinations
}

/** An exact match wins over one in another case. */
function indexOfName(named: readonly { name: string }[], name: string): number {
  const exact = named.findIndex((item) => item.name === name)
  if (exact >= 0) return exact
  return named.findIndex((item) => item.name.toLowerCase() === name.toLowerCase())
}

/** Names and values that the product does not have are ignored. Of two values, the first wins. */
export function readChoice(
  options: readonly ProductOption[],
  chosen: readonly SelectedOption[],
): PartialCombination {
  const combination: PartialCombination = options.map(() => undefined)
  for (const { name, value } of chosen) {
    const position = indexOfName(options, name)
    const index = indexOfName(options[position]?.values ?? [], value)
    if (index >= 0) combination[position] ??= index
  }
  return combination
}

/** How many of the product's options a choice names. */
export function countChosen(
  options: readonly ProductOption[],
  chosen: readonly SelectedOption[],
): number {
  return readChoice(options, chosen).filter((index) => index !== undefined).length
}

/** Fills the open options so that the variant is in stock if any is, and otherwise exists. */
export function completeChoice(
  partial: PartialCombination,
  preferred: PartialCombination,
  { existing, available }: Combinations,
): Combination {
  const filled = partial.map((index, position) => index ?? preferred[position] ?? 0)
  if (partial.every((index) => index === undefined)) return filled

  const fits = (combination: Combination): boolean =>
    partial.every((index, position) => index === undefined || index === combination[position])
  return available?.find(fits) ?? existing?.find(fits) ?? filled
}

function valueAt(option: ProductOption, index: number | undefined): OptionValue | undefined {
  return index === undefined ? undefined : option.values[index]
}

export function namesOf(
  options: readonly ProductOption[],
  combination: PartialCombination,
): SelectedOption[] {
  return options.flatMap((option, position) => {
    const value = valueAt(option, combination[position])
    return value ? { name: option.name, value: value.name } : []
  })
}

/** The same values under another language's names: their ids do not change. */
export function translateChoice(
  combination: PartialCombination,
  from: readonly ProductOption[],
  to: readonly ProductOption[],
): SelectedOption[] {
  const ids = from.map((option, position) => valueAt(option, combination[position])?.id)
  return to.flatMap((option) => {
    const value = option.values.find(({ id }) => ids.includes(id))
    return value ? { name: option.name, value: value.name } : []
  })
}

/** What Shopify did not list counts as present. */
function membershipOf(list: Combination[] | null): (combination: Combination) => boolean {
  const keys = new Set(list?.map(String))
  return (combination) => !list || keys.has(String(combination))
}

export function pickerOptions(
  options: readonly ProductOption[],
  chosen: Combination,
  combinations: Combinations,
): PickerOption[] {
  const exists = membershipOf(combinations.existing)
  const isAvailable = membershipOf(combinations.available)

  function stateOf(combination: Combination): PickerValue['state'] {
    if (!exists(combination)) return 'missing'
    return isAvailable(combination) ? 'available' : 'soldOut'
  }

  return options.map((option, position) => ({
    name: option.name,
    selected: valueAt(option, chosen[position])?.name ?? '',
    values: option.values.map(({ id: _id, ...value }, index) => ({
      ...value,
      state: stateOf(chosen.with(position, index)),
    })),
  }))
}
