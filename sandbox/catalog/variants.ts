import { quoted } from './problem'
import { CellError } from './row'
import type { Row } from './row'
import type { CatalogOption, CatalogVariant } from './types'

const MAX_VARIANTS = 2048
const OPTION_NUMBERS = [1, 2, 3] as const
const IGNORED = 'The cell is ignored.'

type OptionNumber = (typeof OPTION_NUMBERS)[number]

function isVariantRow(row: Row): boolean {
  return Boolean(
    row.text('price') || OPTION_NUMBERS.some((number) => row.text(`option${number}Value`)),
  )
}

function readOptionValues(row: Row, named: OptionNumber[]): string[] {
  for (const number of OPTION_NUMBERS) {
    const value = row.text(`option${number}Value`)
    if (named.includes(number) && !value)
      throw new CellError(`option${number}Value`, 'The option has no value.')
    if (!named.includes(number) && value && value !== 'Default Title') {
      throw new CellError(
        `option${number}Value`,
        `${quoted(value)} belongs to an option that the product's first row does not name.`,
      )
    }
  }
  return named.length ? named.map((number) => row.text(`option${number}Value`)) : ['Default Title']
}

function continuesSelling(row: Row): boolean {
  const policy = row.text('policy').toLowerCase()
  if (policy === 'continue' || policy === 'deny') return policy === 'continue'
  try {
    return row.flag('policy', false)
  } catch {
    throw new CellError('policy', `${quoted(row.text('policy'))} is neither deny nor continue.`)
  }
}

function readVariant(row: Row, optionValues: string[]): CatalogVariant {
  const price = row.money('price')
  if (price === null) throw new CellError('price', 'The price is missing.')
  const tracked = row.text('tracker') !== '' && row.sheet.table.columns.quantity !== undefined
  return {
    optionValues,
    price,
    quantity: tracked ? (row.wholeNumber('quantity') ?? 0) : null,
    continueSelling: row.attempt(IGNORED, () => continuesSelling(row)) ?? false,
    compareAtPrice: row.attempt(IGNORED, () => row.money('compareAtPrice')),
    sku: row.attempt(IGNORED, () => row.code('sku')),
    barcode: row.attempt(IGNORED, () => row.code('barcode')),
    grams: Math.max(0, Math.round(row.attempt(IGNORED, () => row.number('grams')) ?? 0)),
    requiresShipping: row.attempt(IGNORED, () => row.flag('requiresShipping', true)) ?? true,
    taxable: row.attempt(IGNORED, () => row.flag('taxable', true)) ?? true,
    imageUrl: row.attempt(IGNORED, () => row.url('variantImage')),
  }
}

/** `first` is the row with the product's own fields, which alone names the options. */
export function readVariants(
  first: Row,
  rows: Row[],
): { options: CatalogOption[]; variants: CatalogVariant[] } {
  // A lone "Title" with no value is how some tools write a product without options.
  const named = OPTION_NUMBERS.filter(
    (number) =>
      first.text(`option${number}Name`) && rows.some((row) => row.text(`option${number}Value`)),
  )
  const names = named.length ? named.map((number) => first.text(`option${number}Name`)) : ['Title']
  const repeated = named.find((_, index) => names.indexOf(names[index]!) !== index)
  if (repeated) throw new CellError(`option${repeated}Name`, 'Two options have this name.')

  const lineOf = new Map<string, number>()
  const variants: CatalogVariant[] = []
  for (const row of rows.filter(isVariantRow)) {
    row.attempt('The variant is left out.', () => {
      const values = readOptionValues(row, named)
      const key = JSON.stringify(values)
      if (lineOf.has(key))
        throw new CellError(
          'option1Value',
          `${quoted(values.join(' / '))} is already on line ${lineOf.get(key)}.`,
        )
      if (variants.length === MAX_VARIANTS)
        throw new CellError('option1Value', `Shopify allows ${MAX_VARIANTS} variants of a product.`)
      variants.push(readVariant(row, values))
      lineOf.set(key, row.source.line)
    })
  }
  if (!variants.length)
    throw new CellError('price', `${quoted(first.text('title'))} has no usable variant.`)
  return {
    options: names.map((name, index) => ({
      name,
      values: [...new Set(variants.map((variant) => variant.optionValues[index]!))],
    })),
    variants,
  }
}
