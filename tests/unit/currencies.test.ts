import { afterEach, describe, expect, it, vi } from 'vitest'
import { pushToDataLayer } from '#vetrina/components/consent/google'
import { lineTotal } from '#vetrina/server/lib/account/order-sums'
import { fromThousandths, sumInThousandths } from '#vetrina/server/lib/commerce/amounts'
import { readFiltering, toFilters } from '#vetrina/server/lib/commerce/lists/filters'
import { mirroredPrice } from '#vetrina/server/lib/sync/mirror-fields'
import { formatMoney, isSale } from '#vetrina/shared/money'

const dinars = (amount: string) => ({ amount, currencyCode: 'KWD' as const })

afterEach(() => vi.unstubAllGlobals())

it.each([
  ['pt-BR', 'BRL', '1234.5', 'R$\u00A01.234,50'],
  ['zh-TW', 'TWD', '1234.0', '$1,234.00'],
  ['en-KW', 'KWD', '8.596', 'KWD\u00A08.596'],
  ['it-IT', 'EUR', '1234.5', '1.234,50\u00A0€'],
  ['de-CH', 'CHF', '1234.5', 'CHF\u00A01’234.50'],
  ['en-US', 'USD', '0.0', '$0.00'],
  ['ar-AE', 'AED', '1234.5', '\u200F1,234.50\u00A0د.إ.\u200F'],
  ['ar-AE', 'AED', '-5.0', '\u200F\u200E-5.00\u00A0د.إ.\u200F'],
  ['ar-KW', 'KWD', '8.5', '\u200F8.500\u00A0د.ك.\u200F'],
  ['ar-KW', 'KWD', '0.0', '\u200F0.000\u00A0د.ك.\u200F'],
])('%s writes %s %s', (languageTag, currencyCode, amount, expected) => {
  expect(formatMoney({ amount, currencyCode }, languageTag)).toBe(expected)
})

it.each([
  ['8.596', '8.596'],
  ['8.590', '8.59'],
  ['8.5', '8.50'],
  ['1500.0', '1500.00'],
  ['0.0', '0.00'],
  [0, '0.00'],
])('the mirror holds the price %j as %s', (amount, expected) => {
  expect(mirroredPrice(amount)).toBe(expected)
})

it.each([
  ['8.595', '8.596', true],
  ['8.5', '8.500', false],
  ['0.0', '0.001', true],
  ['0.0', '0.0', false],
])('%s beside %s is a sale: %s', (price, compareAt, expected) => {
  expect(isSale(dinars(price), dinars(compareAt))).toBe(expected)
})

it.each([
  ['filter.v.price.gte=8.595&filter.v.price.lte=8,596', { min: 8.595, max: 8.596 }],
  ['filter.v.price.lte=0', { max: 0 }],
])('filters by %s', (query, price) => {
  expect(toFilters(readFiltering(new URLSearchParams(query)))).toEqual([{ price }])
})

describe('a third decimal survives', () => {
  it('a sum', () => {
    const sum = sumInThousandths([dinars('1.005'), dinars('2.001'), dinars('0.1')])
    expect(fromThousandths(sum, 'KWD')).toEqual(dinars('3.106'))
  })

  it("an order line's discount", () => {
    const line = {
      totalPrice: dinars('25.788'),
      totalDiscount: dinars('2.579'),
      discountAllocations: [],
    }
    expect(lineTotal(line)).toEqual(dinars('23.209'))
  })

  it('an analytics event', () => {
    const dataLayer: unknown[] = []
    vi.stubGlobal('window', { dataLayer })
    const item = { productId: '1', variantId: '2', title: 'Plate', quantity: 3 }
    pushToDataLayer({ name: 'product_added', items: [{ ...item, price: dinars('1.005') }] })
    expect(dataLayer.at(-1)).toMatchObject({
      ecommerce: { currency: 'KWD', value: 3.015, items: [{ price: 1.005 }] },
    })
  })
})
