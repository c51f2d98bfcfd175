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

type MetafieldColumn = Pick<CatalogMetafield, 'namespace' | 'key'> & { index: number }

/** A spreadsheet's sum under the last product has a label and numbers, and no other word. */
function withoutTotal(rows: Row[]): Row[] {
  const [label = '', ...rest] = rows.at(-1)?.source.cells.filter(Boolean) ?? []
  if (
    !/^(?:grand )?(?:totals?|sum|summe|gesamt|totale):?$/i.test(label) ||
    rest.some((cell) => /\p{L}/u.test(cell))
  )
    return rows
  rows.at(-1)!.report('price', 'The row is a total, not a product. It is left out.')
  return rows.slice(0, -1)
}

function groupByHandle(rows: Row[]): Map<string, Row[]> {
  const groups = new Map<string, Row[]>()
  let previous = ''
  for (const row of rows) {
    const namesProduct = row.text('handle') || row.text('title')
    const handle = namesProduct
      ? cleanHandle(row.text('handle')) || handleize(row.text('title'))
      : previous
    if (!handle)
      row.report('handle', 'The row has no handle, and no title to make one from. It is left out.')
    else if (groups.has(handle)) groups.get(handle)!.push(row)
    else groups.set(handle, [row])
    previous = handle
  }
  return groups
}

function readImages(rows: Row[], variants: CatalogVariant[]): CatalogImage[] {
  const listed = rows
    .flatMap((row) => {
      const url = row.attempt('The picture is left out.', () => row.url('image'))
      if (!url) return []
      const position =
        row.attempt('The picture goes last.', () => row.wholeNumber('imagePosition')) ??
        Number.MAX_SAFE_INTEGER
      return [{ url, alt: row.text('imageAlt') || null, position }]
    })
    .sort((a, b) => a.position - b.position)

  const images = new Map<string, CatalogImage>()
  for (const { url, alt } of [
    ...listed,
    ...variants.map((variant) => ({ url: variant.imageUrl, alt: null })),
  ]) {
    if (url && !images.has(url)) images.set(url, { url, alt })
  }
  if (images.size > MAX_IMAGES)
    rows[0]!.report(
      'image',
      `Shopify allows ${MAX_IMAGES} pictures of a product. The rest are left out.`,
    )
  return [...images.values()].slice(0, MAX_IMAGES)
}

/** An export does not say what type a metafield has, so it becomes text or a list of texts. */
function readMetafields(row: Row, columns: MetafieldColumn[]): CatalogMetafield[] {
  return columns.flatMap(({ namespace, key, index }) => {
    const value = row.source.cells[index]
    if (!value) return []
    if (value.includes('\n')) return [{ namespace, key, type: 'multi_line_text_field', value }]
    if (!value.includes(';')) return [{ namespace, key, type: 'single_line_text_field', value }]
    return [
      {
        namespace,
        key,
        type: 'list.single_line_text_field',
        value: JSON.stringify(splitList(value, ';')),
      },
    ]
  })
}

function splitList(text: string, separator: string): string[] {
  return [
    ...new Set(
      text
        .split(separator)
        .map((item) => item.trim())
        .filter(Boolean),
    ),
  ]
}

function readStatus(row: Row): CatalogProduct['status'] {
  const text = row.text('status').toLowerCase() || 'active'
  const status = PRODUCT_STATUSES.find((known) => known === text)
  if (!status)
    throw new CellError(
      'status',
      `${quoted(row.text('status'))} is not one of ${PRODUCT_STATUSES.join(', ')}.`,
    )
  return status
}

function readProduct(
  handle: string,
  first: Row,
  rows: Row[],
  metafields: MetafieldColumn[],
): CatalogProduct {
  if (!first.text('title')) throw new CellError('title', `${quoted(handle)} has no title.`)
  const { options, variants } = readVariants(first, rows)
  return {
    handle,
    title: first.text('title'),
    descriptionHtml: first.text('description'),
    vendor: first.text('vendor'),
    productType: first.text('type'),
    tags: splitList(first.text('tags'), ','),
    status: first.attempt('The product is kept as a draft.', () => readStatus(first)) ?? 'draft',
    published:
      first.attempt('The product is kept unpublished.', () => first.flag('published', true)) ??
      false,
    giftCard: first.attempt('The cell is ignored.', () => first.flag('giftCard', false)) ?? false,
    seoTitle: first.text('seoTitle') || null,
    seoDescription: first.text('seoDescription') || null,
    options,
    variants,
    images: readImages(rows, variants),
    metafields: readMetafields(first, metafields),
  }
}

export function readProducts(table: Table, problems: CatalogProblem[]): CatalogProduct[] {
  const { columns, headings, headerLine } = table
  const prices = new Set(
    table.rows.flatMap(({ cells }) =>
      [columns.price, columns.compareAtPrice].map((index) => cells[index ?? -1] ?? ''),
    ),
  )
  const sheet: Sheet = { table, problems, decimalMark: decimalMarkOf(prices) }
  const rows = table.rows.map((source) => new Row(sheet, source))
  const metafields = headings.flatMap((heading, index) => {
    const metafield = metafieldOf(heading)
    return metafield ? [{ ...metafield, index }] : []
  })
  if (columns.quantity === undefined && rows.some((row) => row.text('tracker'))) {
    problems.push({
      line: headerLine,
      column: null,
      message: 'There is no inventory quantity column, so every variant counts as in stock.',
    })
  }

  return [...groupByHandle(withoutTotal(rows))].flatMap(([handle, group]) => {
    const first = group.find((row) => row.text('title')) ?? group[0]!
    return (
      first.attempt('The product is left out.', () =>
        readProduct(handle, first, group, metafields),
      ) ?? []
    )
  })
}
