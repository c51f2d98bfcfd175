import { invalidArguments } from '../graphql/errors'
import { isAvailable, wordOf } from '../store/product'
import type { Product, Variant } from '../store/product'

export interface ChoiceArgs {
  selectedOptions?: { name: string; value: string }[] | null
  ignoreUnknownOptions?: boolean | null
  caseInsensitiveMatch?: boolean | null
}

/** For each option: the untranslated value, undefined when none is chosen, and null when the chosen one does not exist. */
function readChoice(
  product: Product,
  args: ChoiceArgs,
  language: string,
): (string | null | undefined)[] {
  const matches = (own: string, given: string): boolean => {
    const word = wordOf(product, own, language)
    return args.caseInsensitiveMatch ? word.toLowerCase() === given.toLowerCase() : word === given
  }
  const selected = args.selectedOptions ?? []
  return product.options.map((option) => {
    const chosen = selected.find(({ name }) => matches(option.name, name))
    return chosen && (option.values.find((value) => matches(value, chosen.value)) ?? null)
  })
}

function hasUnknownOption(product: Product, args: ChoiceArgs, language: string): boolean {
  const known = readChoice(product, args, language).filter((value) => value !== undefined)
  return (
    !args.ignoreUnknownOptions &&
    known.length < new Set(args.selectedOptions?.map((option) => option.name)).size
  )
}

export function firstAvailable(variants: Variant[]): Variant | undefined {
  return variants.find(isAvailable) ?? variants[0]
}

export function variantByChoice(
  product: Product,
  args: ChoiceArgs,
  language: string,
): Variant | undefined {
  if (hasUnknownOption(product, args, language)) return undefined
  const choice = readChoice(product, args, language)
  return product.variants.find((variant) =>
    variant.optionValues.every((value, index) => value === choice[index]),
  )
}

/** A partial or impossible choice gives the first available variant, which may contradict it. */
export function chosenOrFirstVariant(
  product: Product,
  args: ChoiceArgs,
  language: string,
): Variant | undefined {
  if (hasUnknownOption(product, args, language))
    throw invalidArguments('selectedOptions names an option that the product does not have.')
  return variantByChoice(product, args, language) ?? firstAvailable(product.variants)
}

export function adjacentVariants(product: Product, args: ChoiceArgs, language: string): Variant[] {
  const centre = chosenOrFirstVariant(product, args, language)
  return product.variants.filter(
    (variant) =>
      variant.optionValues.filter((value, index) => value !== centre?.optionValues[index])
        .length === 1,
  )
}

function encodeRanges(indexes: number[]): string {
  const present = new Set(indexes)
  return indexes
    .filter((index) => !present.has(index - 1))
    .map((start) => {
      let end = start
      while (present.has(end + 1)) end++
      return end > start ? `${start}-${end}` : String(start)
    })
    .join(' ')
}

function encodeLevel(paths: number[][]): string {
  const heads = [...new Set(paths.map((path) => path[0]!))].sort((a, b) => a - b)
  if (paths[0]?.length === 1) return encodeRanges(heads)
  return heads
    .map(
      (head) =>
        `${head}:${encodeLevel(paths.filter((path) => path[0] === head).map((path) => path.slice(1)))},`,
    )
    .join('')
}

/** Shopify's trie of option value indexes, such as `v1_0:0-1,1:0,`. */
export function encodeVariants(product: Product, variants: Variant[]): string {
  return `v1_${encodeLevel(variants.map((variant) => variant.optionValues.map((value, index) => product.options[index]!.values.indexOf(value))))}`
}
