import type { CatalogOption } from '../../catalog/types'
import { invalidArguments } from '../graphql/errors'
import { isAvailable, wordOf } from '../store/product'
import type { Product, Variant } from '../store/product'

export interface ChoiceArgs {
  selectedOptions?: { name: string; value: string }[] | null
  ignoreUnknownOptions?: boolean | null
  caseInsensitiveMatch?: boolean | null
}

interface Choice {
  /** The variant that has every chosen value, when all options are chosen. */
  variant?: Variant
  /** It names an option that the product lacks, and that is not to be ignored. */
  hasUnknownOption: boolean
}

function readChoice(product: Product, args: ChoiceArgs, language: string): Choice {
  const selected = args.selectedOptions ?? []

  function matches(untranslated: string, given: string): boolean {
    const word = wordOf(product, untranslated, language)
    return args.caseInsensitiveMatch ? word.toLowerCase() === given.toLowerCase() : word === given
  }
  function selectionFor(option: CatalogOption): { value: string } | undefined {
    return selected.find(({ name }) => matches(option.name, name))
  }
  function chosenValue(option: CatalogOption): string | undefined {
    const selection = selectionFor(option)
    if (!selection) return undefined
    return option.values.find((value) => matches(value, selection.value))
  }

  const values = product.options.map(chosenValue)
  const variant = product.variants.find(({ optionValues }) =>
    optionValues.every((value, index) => value === values[index]),
  )
  const namedCount = new Set(selected.map(({ name }) => name)).size
  const knownCount = product.options.filter(selectionFor).length
  return { variant, hasUnknownOption: !args.ignoreUnknownOptions && knownCount < namedCount }
}

/** The first variant when all are sold out. */
function firstAvailable(variants: Variant[]): Variant | undefined {
  return variants.find(isAvailable) ?? variants[0]
}

/** A variant's position among the values of each option. */
function pathOf(product: Product, { optionValues }: Variant): number[] {
  return product.options.map(({ values }, index) => values.indexOf(optionValues[index] ?? ''))
}

function comparePaths(one: number[], other: number[]): number {
  const differences = one.map((position, index) => position - (other[index] ?? 0))
  return differences.find((difference) => difference !== 0) ?? 0
}

/** The variant with this value and the lowest positions in the other options, even if sold out. */
export function firstSelectable(
  product: Product,
  optionIndex: number,
  value: string,
): Variant | undefined {
  const matching = product.variants.filter(
    ({ optionValues }) => optionValues[optionIndex] === value,
  )
  const [first] = matching.sort((a, b) => comparePaths(pathOf(product, a), pathOf(product, b)))
  return first
}

export function variantByChoice(
  product: Product,
  args: ChoiceArgs,
  language: string,
): Variant | undefined {
  const { variant, hasUnknownOption } = readChoice(product, args, language)
  return hasUnknownOption ? undefined : variant
}

/** A partial or impossible choice gives the first available variant, which may contradict it. */
export function chosenOrFirstVariant(
  product: Product,
  args: ChoiceArgs,
  language: string,
): Variant | undefined {
  const { variant, hasUnknownOption } = readChoice(product, args, language)
  if (hasUnknownOption) {
    throw invalidArguments('selectedOptions names an option that the product does not have.')
  }
  return variant ?? firstAvailable(product.variants)
}

/** Those that differ from the chosen variant in exactly one option. */
export function adjacentVariants(product: Product, chosen: Variant | undefined): Variant[] {
  const chosenValues = chosen?.optionValues ?? []
  return product.variants.filter(({ optionValues }) => {
    const differences = optionValues.filter((value, index) => value !== chosenValues[index])
    return differences.length === 1
  })
}

/** `[0, 1, 2, 4]` becomes `0-2 4`. */
function encodeRanges(indexes: number[]): string {
  const present = new Set(indexes)
  const ranges: string[] = []
  for (const start of indexes) {
    if (present.has(start - 1)) continue
    let end = start
    while (present.has(end + 1)) end++
    ranges.push(end > start ? `${start}-${end}` : String(start))
  }
  return ranges.join(' ')
}

/** A path is a variant's index in each remaining option. `:` goes down a level, and `,` up. */
function encodeLevel(paths: number[][]): string {
  const heads = new Set(paths.flatMap((path) => path.slice(0, 1)))
  const sortedHeads = [...heads].sort((a, b) => a - b)
  const isLastOption = paths[0]?.length === 1
  if (isLastOption) return encodeRanges(sortedHeads)

  let encoded = ''
  for (const head of sortedHeads) {
    const tails = paths.filter((path) => path[0] === head).map((path) => path.slice(1))
    encoded += `${head}:${encodeLevel(tails)},`
  }
  return encoded
}

/** Shopify's trie of option value indexes, such as `v1_0:0-1,1:0,`. */
export function encodeVariants(product: Product, variants: Variant[]): string {
  const paths = variants.map((variant) => pathOf(product, variant))
  return `v1_${encodeLevel(paths)}`
}
