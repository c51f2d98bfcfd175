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

/** Products that have tripped storefronts: other scripts, markup, odd prices, many variants. */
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

const LARGE_HEADER = [
  ...HEADER,
  'Variant Inventory Policy',
  'Vendor',
  'Tags',
  'Published',
  'Image Src',
]
const VENDORS = ['Alpenglow', 'Alpenglow', 'Borealis', 'Cornice', 'Drift & Co']
const TYPES = ['Boards', 'Boots', 'Gloves', 'Goggles', 'Helmets', 'Jackets']
const WORDS = ['Arc', 'Basin', 'Crest', 'Dune', 'Ember', 'Fjord', 'Glade', 'Haze', 'Inlet']
const SIZES = [
  ['XS', 'S', 'M', 'L', 'XL', 'XXL'],
  ['8', '8.5', '9', '10', '10.5', '11'],
  ['148cm', '152cm', '156cm', '160cm'],
]
const COLOURS = ['Black', 'White', 'Red', 'Navy', 'Moss', 'Ochre', 'Black/Lime']

/** More than Shopify lists in one call. */
export const LARGE_CATALOG_SIZE = 277

/** A linear congruential generator, so that every run has the same catalog. */
function seededPicker(seed: number) {
  let state = seed
  return <T>(choices: readonly T[]): T => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return choices[Math.floor((state / 2 ** 32) * choices.length)]!
  }
}

function largeCatalogRows(number: number, pick: ReturnType<typeof seededPicker>) {
  const handle = `item-${number}`
  const title = `${pick(WORDS)} ${pick(WORDS)} ${number}`
  const sizes = pick(SIZES)
    .slice(pick([0, 1, 2]))
    .slice(0, pick([1, 2, 3]))
  const colours = [...new Set([pick(COLOURS), pick(COLOURS)])].slice(0, pick([1, 1, 2]))
  const basePrice = pick([19.95, 35, 59.5, 120, 179.96, 200, 449])
  const isSoldOut = number % 13 === 0
  const isPublished = number <= LARGE_CATALOG_SIZE
  const variants = sizes.flatMap((size) => colours.map((colour) => ({ size, colour })))

  return variants.map(({ size, colour }, index) => {
    const price = basePrice + pick([0, 0, 0, 10])
    const ofProduct = (value: string) => (index === 0 ? value : '')
    return [
      handle,
      ofProduct(title),
      ofProduct(`<p>${title} is a fictional product.</p>`),
      ofProduct(TYPES[number % TYPES.length]!),
      ofProduct('Size'),
      size,
      ofProduct('Color'),
      colour,
      price.toFixed(2),
      number % 7 === 0 ? (price + 30).toFixed(2) : '',
      'shopify',
      isSoldOut ? 0 : pick([0, 1, 4, 10, 10, 10]),
      number % 31 === 0 ? 'continue' : 'deny',
      ofProduct(pick(VENDORS)),
      ofProduct(pick(['new', 'new, sale', 'classic', ''])),
      ofProduct(String(isPublished)),
      ofProduct(`https://pictures.example/${handle}.jpg`),
    ]
  })
}

/**
 * A catalog the size of a real shop's, with handles `item-1` and up. Some products are sold out,
 * some in part, and some have several prices. One more than `LARGE_CATALOG_SIZE` is unpublished.
 */
export function largeCatalog() {
  const pick = seededPicker(2026)
  const numbers = Array.from({ length: LARGE_CATALOG_SIZE + 1 }, (_, index) => index + 1)
  const rows = numbers.flatMap((number) => largeCatalogRows(number, pick))
  return writeCatalog(toCsv([LARGE_HEADER, ...rows]))
}
