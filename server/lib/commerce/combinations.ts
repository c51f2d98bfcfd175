import type { PickerOption, SelectedOption, Swatch } from '#vetrina/shared/product'

export interface ProductOption {
  name: string
  values: { id: string; name: string; swatch?: Swatch }[]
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
 * `:` descends, `,` climbs, a space separates siblings and `-` makes a range. Null for another version.
 */
export function decodeCombinations(encoded: string | null): Combination[] | null {
  if (encoded === '') return []
  if (!encoded?.startsWith('v1_')) return null
  const combinations: Combination[] = []
  const parents: number[] = []
  for (const [token, first, last = first, descends] of encoded
    .slice(3)
    .matchAll(/(\d+)(?:-(\d+))?(:)?|,/g)) {
    if (token === ',') parents.pop()
    else if (descends) parents.push(Number(first))
    else
      for (let index = Number(first); index <= Number(last); index++)
        combinations.push([...parents, index])
  }
  return combinations
}

function indexOfName(named: readonly { name: string }[], name: string): number {
  const exact = named.findIndex((item) => item.name === name)
  return exact >= 0
    ? exact
    : named.findIndex((item) => item.name.toLowerCase() === name.toLowerCase())
}

/** Names and values that the product does not have are ignored. */
export function readChoice(
  options: readonly ProductOption[],
  chosen: readonly SelectedOption[],
): PartialCombination {
  const combination: PartialCombination = options.map(() => undefined)
  for (const { name, value } of chosen) {
    const position = indexOfName(options, name)
    const index = position < 0 ? -1 : indexOfName(options[position]!.values, value)
    if (index >= 0) combination[position] ??= index
  }
  return combination
}

/** Fills the open options so that the variant is in stock if any is, and otherwise exists. */
export function completeChoice(
  partial: PartialCombination,
  preferred: PartialCombination,
  { existing, available }: Combinations,
): Combination {
  const fits = (combination: Combination): boolean =>
    partial.every((index, position) => index === undefined || index === combination[position])
  const filled = partial.map((index, position) => index ?? preferred[position] ?? 0)
  if (partial.every((index) => index === undefined)) return filled
  return available?.find(fits) ?? existing?.find(fits) ?? filled
}

export function namesOf(
  options: readonly ProductOption[],
  combination: Combination,
): SelectedOption[] {
  return options.map(({ name, values }, position) => ({
    name,
    value: values[combination[position]!]!.name,
  }))
}

/** The same values under another language's names: their ids do not change. */
export function translateChoice(
  combination: PartialCombination,
  from: readonly ProductOption[],
  to: readonly ProductOption[],
): SelectedOption[] {
  const ids = from.map(({ values }, position) => values[combination[position] ?? -1]?.id)
  return to.flatMap(({ name, values }) =>
    values.filter(({ id }) => ids.includes(id)).map((value) => ({ name, value: value.name })),
  )
}

export function pickerOptions(
  options: readonly ProductOption[],
  chosen: Combination,
  combinations: Combinations,
): PickerOption[] {
  const [existing, available] = [combinations.existing, combinations.available].map(
    (list) => list && new Set(list.map(String)),
  )
  return options.map(({ name, values }, position) => ({
    name,
    selected: values[chosen[position]!]!.name,
    values: values.map(({ name, swatch }, index) => {
      const key = String(chosen.map((value, at) => (at === position ? index : value)))
      const state =
        existing && !existing.has(key)
          ? 'missing'
          : available && !available.has(key)
            ? 'soldOut'
            : 'available'
      return { name, state, ...(swatch && { swatch }) }
    }),
  }))
}
