import { describe, expect, it } from 'vitest'
import { swatchesOf } from '#vetrina/server/lib/commerce/card-options'
import { placeTiles } from '#vetrina/server/lib/views/tile-places'
import type { CardOption } from '#vetrina/shared/product'
import { savingPercent } from '#vetrina/shared/saving'

it.each([
  ['30', '38', 21],
  ['80.01', '100', 19],
  ['0.71', '1.0', 29],
  ['43.5', '58.0', 25],
  ['99.5', '100', 0],
  ['0.01', '100', 99],
  ['30', null, 0],
])('a price of %s, down from %s, saves %i percent', (price, regular, percent) => {
  const money = (amount: string) => ({ amount, currencyCode: 'USD' })
  const compareAtPrice = regular ? money(regular) : null
  expect(savingPercent({ price: money(price), compareAtPrice })).toBe(percent)
})

describe("a card's swatches", () => {
  const SWATCH = { color: '#123', imageUrl: null }
  const SIZES: CardOption = { name: 'Size', values: [{ name: 'S' }, { name: 'L' }] }

  function glazes(names: string): CardOption {
    return { name: 'Glaze', values: names.split(' ').map((name) => ({ name, swatch: SWATCH })) }
  }

  /** Each value's picture is named like the value. */
  function swatchesFor(options: CardOption[], availability: string | null, pictured = 'a') {
    const optionPictures = options.map(({ values }) => ({
      optionValues: values.map(({ name }) => ({
        firstSelectableVariant: { image: { url: name } },
      })),
    }))
    const image = { url: pictured, alt: null, width: null, height: null }
    const stored = { optionPictures, encodedVariantAvailability: availability }
    return swatchesOf(stored, { options, image })
  }

  it('mark a colour as sold out only when every size of it is', () => {
    expect(swatchesFor([SIZES, glazes('a b c')], 'v1_0:0,1:0-1,')).toEqual({
      option: 'Glaze',
      values: [
        { name: 'a', swatch: SWATCH, imageUrl: 'a', current: true },
        { name: 'b', swatch: SWATCH, imageUrl: 'b' },
        { name: 'c', swatch: SWATCH, imageUrl: 'c', soldOut: true },
      ],
    })
  })

  it('keep the pictured colour and those in stock, and count the rest', () => {
    expect(swatchesFor([glazes('a b c d e f')], 'v1_1 3-4', 'f')).toMatchObject({
      values: [{ name: 'b' }, { name: 'd' }, { name: 'f', current: true }],
      more: 3,
    })
  })

  it('call nothing sold out when Shopify does not say', () => {
    const { values } = swatchesFor([glazes('a b')], null)!
    expect(values.filter(({ soldOut }) => soldOut)).toEqual([])
  })

  it("are the variants' pictures for a colour without swatches", () => {
    const colours = { name: 'Farbe', values: [{ name: 'a' }, { name: 'b' }] }
    expect(swatchesFor([SIZES, colours], null)?.values[1]?.swatch.imageUrl).toBe('b')
  })

  it('are absent for sizes, and for a single colour', () => {
    expect(swatchesFor([SIZES], null)).toBeUndefined()
    expect(swatchesFor([glazes('a')], null)).toBeUndefined()
  })
})

describe('tiles after 0, 24, 30 and 99 products', () => {
  const tiles = [0, 24, 30, 99].map((after) => ({
    id: String(after),
    after,
    heading: 'Tile',
    scheme: 'tint',
    isWide: false,
    hidesWhenFiltered: after === 24,
  }))
  const FIFTY = { count: 50, exact: true }

  it.each([
    ['the first page', { total: FIFTY }, [0, 24, 30, 50]],
    ['the second page', { total: FIFTY, offset: 24 }, [6, 26]],
    ['the last page', { total: FIFTY, offset: 48 }, [2]],
    ['a filtered list', { total: FIFTY, isFiltered: true }, [0, 30]],
    ['a list of unknown length', { total: { count: 50, exact: false } }, [0, 24, 30, 99]],
  ])('find their places on %s', (_, extent, places) => {
    const placed = placeTiles(tiles, { isFiltered: false, ...extent })
    expect(placed.map(({ after }) => after)).toEqual(places)
  })
})
