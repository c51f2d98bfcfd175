import { quoted } from './problem'
import { CellError } from './row'
import type { Row } from './row'
import type { CatalogOption, CatalogVariant } from './types'

const MAX_VARIANTS = 2048
const OPTION_COLUMNS = [
  { name: 'option1Name', value: 'option1Value' },
  { name: 'option2Name', value: 'option2Value' },
  { name: 'option3Name', value: 'option3Value' },
] as const
/** The one option that Shopify gives to a product without options. */
const DEFAULT_OPTION = { name: 'Title', value: 'Default Title' }

type OptionColumns = (typeof OPTION_COLUMNS)[number]

/** Any other row only adds a picture. */
function isVariantRow(row: Row): boolean {
  return row.text('price') !== '' || OPTION_COLUMNS.some(({ value }) => row.text(value) !== '')
}

/** An option needs a name and a value. Some tools write a lone "Title" to mean no options. */
function optionsInUse(first: Row, rows: Row[]): OptionColumns[] {
  return OPTION_COLUMNS.filter(
    ({ name, value }) => first.text(name) && rows.some((row) => row.text(value)),
  )
}

function readOptionNames(first: Row, used: OptionColumns[]): string[] {
  if (used.length === 0) return [DEFAULT_OPTION.name]
  const names: string[] = []
  for (const columns of used) {
    const name = first.text(columns.name)
    if (names.includes(name)) throw new CellError(columns.name, 'Two options have this name.')
    names.push(name)
  }
  return names
}

function readOptionValues(row: Row, used: OptionColumns[]): string[] {
  for (const columns of OPTION_COLUMNS) {
    const value = row.text(columns.value)
    const isUsed = used.includes(columns)
    if (isUsed && !value) throw new CellError(columns.value, 'The option has no value.')
    if (!isUsed && value && value !== DEFAULT_OPTION.value) {
      const fault = "belongs to an option that the product's first row does not name."
      throw row.invalid(columns.value, fault)
    }
  }
  if (used.length === 0) return [DEFAULT_OPTION.value]
  return used.map((columns) => row.text(columns.value))
}

function continuesSelling(row: Row): boolean {
  const policy = row.text('policy').toLowerCase()
  if (policy === 'continue') return true
  if (policy === 'deny') return false
  try {
    return row.flag('policy', false)
  } catch {
    throw row.invalid('policy', 'is neither deny nor continue.')
  }
}

/** Null when stock is not tracked. */
function readQuantity(row: Row): number | null {
  const hasColumn = row.sheet.table.columns.quantity !== undefined
  if (!hasColumn || !row.text('tracker')) return null
  return row.wholeNumber('quantity') ?? 0
}

function readGrams(row: Row): number {
  const grams = row.optional(() => row.number('grams')) ?? 0
  return Math.max(0, Math.round(grams))
}

function readVariant(row: Row, optionValues: string[]): CatalogVariant {
  const price = row.money('price')
  if (price === null) throw new CellError('price', 'The price is missing.')
  return {
    optionValues,
    price,
    quantity: readQuantity(row),
    continueSelling: row.optional(() => continuesSelling(row)) ?? false,
    compareAtPrice: row.optional(() => row.money('compareAtPrice')),
    sku: row.optional(() => row.code('sku')),
    barcode: row.optional(() => row.code('barcode')),
    grams: readGrams(row),
    requiresShipping: row.optional(() => row.flag('requiresShipping', true)) ?? true,
    taxable: row.optional(() => row.flag('taxable', true)) ?? true,
    imageUrl: row.optional(() => row.url('variantImage')),
  }
}

function readUsableVariants(rows: Row[], used: OptionColumns[]): CatalogVariant[] {
  const variants: CatalogVariant[] = []
  const lineByValues = new Map<string, number>()

  function addVariant(row: Row): void {
    const values = readOptionValues(row, used)
    const key = JSON.stringify(values)
    const earlierLine = lineByValues.get(key)
    if (earlierLine !== undefined) {
      const title = quoted(values.join(' / '))
      throw new CellError('option1Value', `${title} is already on line ${earlierLine}.`)
    }
    if (variants.length === MAX_VARIANTS) {
      throw new CellError('option1Value', `Shopify allows ${MAX_VARIANTS} variants of a product.`)
    }
    variants.push(readVariant(row, values))
    lineByValues.set(key, row.source.line)
  }

  for (const row of rows.filter(isVariantRow)) {
    row.attempt('The variant is left out.', () => addVariant(row))
  }
  return variants
}

/** `first` is the row with the product's own fields, which alone names the options. */
export function readVariants(
  first: Row,
  rows: Row[],
): { options: CatalogOption[]; variants: CatalogVariant[] } {
  const used = optionsInUse(first, rows)
  const names = readOptionNames(first, used)
  const variants = readUsableVariants(rows, used)
  if (variants.length === 0) {
    throw new CellError('price', `${quoted(first.text('title'))} has no usable variant.`)
  }

  const options = names.map((name, index) => {
    const values = variants.flatMap((variant) => variant.optionValues[index] ?? [])
    return { name, values: [...new Set(values)] }
  })
  return { options, variants }
}
