import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { temporaryFolder } from './process'

export const HEADER = [
  'Handle',
  'Title',
  'Body (HTML)',
  'Type',
  'Option1 Name',
  'Option1 Value',
  'Option2 Name',
  'Option2 Value',
  'Variant Price',
  'Variant Compare At Price',
  'Variant Inventory Tracker',
  'Variant Inventory Qty',
]

export const toCsv = (rows: unknown[][]) =>
  rows.map((row) => row.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join()).join('\n')

export function writeCatalog(content: string | Buffer) {
  const file = join(temporaryFolder(), 'catalog.csv')
  writeFileSync(file, content)
  return file
}

export const simple = (handle: string, title: string, price = '10', compareAt = '', body = '') => [
  handle,
  title,
  body,
  'Things',
  'Title',
  'Default Title',
  '',
  '',
  price,
  compareAt,
  '',
  '',
]

function grid(handle: string, colours: number, sizes: number) {
  return Array.from({ length: colours * sizes }, (_, index) => [
    handle,
    index ? '' : handle,
    '',
    index ? '' : 'Grids',
    index ? '' : 'Colour',
    `C${Math.floor(index / sizes) + 1}`,
    index ? '' : 'Size',
    `S${(index % sizes) + 1}`,
    index + 1,
    '',
    'shopify',
    index === 1 ? 0 : 9,
  ])
}

export const MARKUP = '</script><img src=x onerror=alert(1)>"&\''

/** The products of the field cases. */
export function awkwardCatalog() {
  return writeCatalog(
    toCsv([
      HEADER,
      simple('抹茶-碗', 'Matcha bowl'),
      simple('чайник', 'Teapot'),
      simple('on-sale', 'On sale', '85.0', '120.0'),
      simple('swapped', 'Swapped', '120.0', '85.0'),
      simple('equal', 'Equal', '85.0', '85.0'),
      simple('dear', 'Dear', '1341.85'),
      simple(
        'markup',
        MARKUP,
        '10',
        '',
        '<p onclick="x()">Kept</p><script>alert(1)</script><a href="javascript:alert(1)">link</a>',
      ),
      ['pipe', 'Pipe', '', 'Things', 'Width (")', '1/2"', '', '', '5', '', '', ''],
      ['pipe', '', '', '', '', '3" & up', '', '', '7', '', '', ''],
      ...grid('three-hundred', 20, 15),
      ...grid('most-variants', 64, 32),
    ]),
  )
}
