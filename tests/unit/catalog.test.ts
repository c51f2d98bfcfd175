import { describe, expect, it } from 'vitest'
import { readCatalog } from '#vetrina/sandbox/catalog'
import {
  HEADER,
  LARGE_CATALOG_SIZE,
  largeCatalog,
  simple,
  toCsv,
  writeCatalog,
} from '../support/catalogs'
import { vetrina } from '../support/process'
import { sharedCatalog } from '../support/shop'

const clean = toCsv([
  HEADER,
  simple('mug', 'Mug, “café”', '12.50', '', '<p>One</p>\n<p>Two</p>'),
  simple('jug', 'Jug'),
])
const productsIn = async (content: string | Buffer) =>
  (await readCatalog(writeCatalog(content))).catalog.products

describe('a product CSV', () => {
  it.each([
    ['a byte order mark', `\uFEFF${clean}`],
    ['Windows line endings', clean.replaceAll('\n', '\r\n')],
    ['blank lines at the end', `${clean}\n\n\n`],
    ["a spreadsheet's total", `${clean}\nTotal,,,,,,,,22.50,,,`],
    ['full-width digits', clean.replace('12.50', '１２．５０')],
    ['UTF-16', Buffer.from(`\uFEFF${clean}`, 'utf16le')],
    [
      'the new headers',
      clean
        .replace('"Handle"', '"URL handle"')
        .replace('Body (HTML)', 'Description')
        .replace('Variant Price', 'Price'),
    ],
  ])('reads the same with %s', async (_, content) => {
    expect(await productsIn(content)).toEqual(await productsIn(clean))
  })

  it('reports a bad row by line and column, and keeps the rest', async () => {
    const { code, stdout, stderr } = await vetrina([
      'catalog',
      writeCatalog(toCsv([HEADER, simple('mug', 'Mug'), simple('jug', 'Jug', 'dear')])),
    ])
    expect([code, JSON.parse(stdout).map(({ handle }) => handle)]).toEqual([0, ['mug']])
    expect(stderr).toMatch(/\b3\b.*Variant Price/)
  })

  it.each([
    ['', /empty/],
    ['name,age\nx,1', /column/i],
    [Buffer.from('PK\x03\x04\0\0'), /zip|excel|spreadsheet/i],
  ])('names why a file is no catalog (%#)', async (content, cause) => {
    await expect(productsIn(content)).rejects.toThrow(cause)
  })

  it('loads 25,000 products', async () => {
    expect(
      await productsIn(
        toCsv([
          HEADER,
          ...Array.from({ length: 25_000 }, (_, index) => simple(`p-${index}`, `Product ${index}`)),
        ]),
      ),
    ).toHaveLength(25_000)
  })

  it('reads variants, stock and publication from the rows of a large export', async () => {
    const { products } = (await readCatalog(largeCatalog())).catalog
    expect(products).toHaveLength(LARGE_CATALOG_SIZE + 1)
    expect(products.filter(({ variants, title }) => !variants.length || !title)).toEqual([])
  })

  it
    .skipIf(!sharedCatalog('jewelery.csv'))
    .each(['snowdevil.csv', 'jewelery.csv', 'product_template.csv'])(
    'reads the real export %s',
    async (name) => {
      const { products } = (await readCatalog(sharedCatalog(name)!)).catalog
      expect(products.length).toBeGreaterThan(0)
      expect(products.filter(({ variants, title }) => !variants.length || !title)).toEqual([])
    },
  )
})
