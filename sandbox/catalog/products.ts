import { metafieldOf } from './columns'
import { cleanHandle, handleize } from './handle'
import { decimalMarkOf } from './numbers'
import { quoted } from './problem'
import type { CatalogProblem } from './problem'
import { CellError, Row } from './row'
import type { Sheet } from './row'
import type { Table } from './table'
import { PRODUCT_STATUSES } from './types'
import type { CatalogImage, CatalogMetafield, CatalogProduct, CatalogVariant } from './types'
import { readVariants } from './variants'

const MAX_IMAGES = 250
const TOTAL_LABEL = /^(?:grand )?(?:totals?|sum|summe|gesamt|totale):?$/i

/** The rows of one product. */
type RowGroup = [Row, ...Row[]]

interface MetafieldColumn {
  namespace: string
  key: string
  index: number
}

/** A spreadsheet's sum under the last product has a label and numbers, and no other word. */
function isTotal(row: Row): boolean {
  const [label = '', ...others] = row.source.cells.filter(Boolean)
  return TOTAL_LABEL.test(label) && !others.some((cell) => /\p{L}/u.test(cell))
}

function withoutTotal(rows: Row[]): Row[] {
  const last = rows.at(-1)
  if (!last || !isTotal(last)) return rows
  last.report('price', 'The row is a total, not a product. It is left out.')
  return rows.slice(0, -1)
}

/** A row with neither a handle nor a title continues the product above it. */
function groupByHandle(rows: Row[]): Map<string, RowGroup> {
  const groups = new Map<string, RowGroup>()
  let handle = ''
  for (const row of rows) {
    if (row.text('handle') || row.text('title')) {
      handle = cleanHandle(row.text('handle')) || handleize(row.text('title'))
    }
    if (!handle) {
      row.report('handle', 'The row has no handle, and no title to make one from. It is left out.')
      continue
    }
    const group = groups.get(handle)
    if (group) group.push(row)
    else groups.set(handle, [row])
  }
  return groups
}

function readGallery(rows: Row[]): CatalogImage[] {
  const entries: { image: CatalogImage; position: number }[] = []
  for (const row of rows) {
    const url = row.attempt('The picture is left out.', () => row.url('image'))
    if (!url) continue
    const position = row.attempt('The picture goes last.', () => row.wholeNumber('imagePosition'))
    const image = { url, alt: row.text('imageAlt') || null }
    entries.push({ image, position: position ?? Number.MAX_SAFE_INTEGER })
  }
  return entries.sort((a, b) => a.position - b.position).map(({ image }) => image)
}

/** The gallery, and then the variants' pictures that are not in it. */
function readImages(rows: RowGroup, variants: CatalogVariant[]): CatalogImage[] {
  const byUrl = new Map<string, CatalogImage>()
  for (const image of readGallery(rows)) {
    if (!byUrl.has(image.url)) byUrl.set(image.url, image)
  }
  for (const { imageUrl } of variants) {
    if (imageUrl && !byUrl.has(imageUrl)) byUrl.set(imageUrl, { url: imageUrl, alt: null })
  }
  if (byUrl.size > MAX_IMAGES) {
    const message = `Shopify allows ${MAX_IMAGES} pictures of a product. The rest are left out.`
    rows[0].report('image', message)
  }
  return [...byUrl.values()].slice(0, MAX_IMAGES)
}

function splitList(text: string, separator: string): string[] {
  const items = text.split(separator).map((item) => item.trim())
  return [...new Set(items.filter(Boolean))]
}

/** An export does not say what type a metafield has, so it becomes text or a list of texts. */
function typedValue(cell: string): Pick<CatalogMetafield, 'type' | 'value'> {
  if (cell.includes('\n')) return { type: 'multi_line_text_field', value: cell }
  if (!cell.includes(';')) return { type: 'single_line_text_field', value: cell }
  return { type: 'list.single_line_text_field', value: JSON.stringify(splitList(cell, ';')) }
}

function readMetafields(row: Row, columns: MetafieldColumn[]): CatalogMetafield[] {
  const metafields: CatalogMetafield[] = []
  for (const { namespace, key, index } of columns) {
    const cell = row.source.cells[index]
    if (cell) metafields.push({ namespace, key, ...typedValue(cell) })
  }
  return metafields
}

function readStatus(row: Row): CatalogProduct['status'] {
  const text = row.text('status').toLowerCase() || 'active'
  const status = PRODUCT_STATUSES.find((known) => known === text)
  if (!status) throw row.invalid('status', `is not one of ${PRODUCT_STATUSES.join(', ')}.`)
  return status
}

function readProduct(
  handle: string,
  first: Row,
  rows: RowGroup,
  metafieldColumns: MetafieldColumn[],
): CatalogProduct {
  if (!first.text('title')) throw new CellError('title', `${quoted(handle)} has no title.`)
  const { options, variants } = readVariants(first, rows)
  const status = first.attempt('The product is kept as a draft.', () => readStatus(first))
  const published = first.attempt('The product is kept unpublished.', () =>
    first.flag('published', true),
  )
  return {
    handle,
    title: first.text('title'),
    descriptionHtml: first.text('description'),
    vendor: first.text('vendor'),
    productType: first.text('type'),
    tags: splitList(first.text('tags'), ','),
    status: status ?? 'draft',
    published: published ?? false,
    giftCard: first.optional(() => first.flag('giftCard', false)) ?? false,
    seoTitle: first.text('seoTitle') || null,
    seoDescription: first.text('seoDescription') || null,
    options,
    variants,
    images: readImages(rows, variants),
    metafields: readMetafields(first, metafieldColumns),
  }
}

function priceCells({ columns, rows }: Table): Set<string> {
  const indexes = [columns.price, columns.compareAtPrice].filter((index) => index !== undefined)
  return new Set(rows.flatMap(({ cells }) => indexes.map((index) => cells[index] ?? '')))
}

function metafieldColumnsOf({ headings }: Table): MetafieldColumn[] {
  return headings.flatMap((heading, index) => {
    const metafield = metafieldOf(heading)
    return metafield ? [{ ...metafield, index }] : []
  })
}

export function readProducts(table: Table, problems: CatalogProblem[]): CatalogProduct[] {
  const sheet: Sheet = { table, problems, decimalMark: decimalMarkOf(priceCells(table)) }
  const rows = table.rows.map((source) => new Row(sheet, source))
  if (table.columns.quantity === undefined && rows.some((row) => row.text('tracker'))) {
    problems.push({
      line: table.headerLine,
      column: null,
      message: 'There is no inventory quantity column, so every variant counts as in stock.',
    })
  }

  const metafieldColumns = metafieldColumnsOf(table)
  const products: CatalogProduct[] = []
  for (const [handle, group] of groupByHandle(withoutTotal(rows))) {
    const first = group.find((row) => row.text('title')) ?? group[0]
    const product = first.attempt('The product is left out.', () =>
      readProduct(handle, first, group, metafieldColumns),
    )
    if (product) products.push(product)
  }
  return products
}
