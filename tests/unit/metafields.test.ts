import { parse, print } from 'graphql'
import * as v from 'valibot'
import { expect, it } from 'vitest'
import { configSchema } from '#vetrina/config/schema'
import { readMetafields } from '#vetrina/server/lib/commerce/metafields/by-key'
import { selectMetafields } from '#vetrina/server/lib/commerce/metafields/select'
import type { MetafieldType } from '#vetrina/shared/metafields'

function read(type: MetafieldType, value: string, storedType: string = type) {
  const stored = { namespace: 'custom', key: 'x', type: storedType, value, reference: null }
  return readMetafields({ 'custom.x': type }, [null, stored])['custom.x']
}

const RICH_TEXT = JSON.stringify({
  type: 'root',
  children: [{ type: 'paragraph', children: [{ type: 'text', value: '<b>', bold: true }] }],
})

it.each<[MetafieldType, string, unknown]>([
  ['single_line_text_field', '<Gold>', '<Gold>'],
  ['number_integer', '0', 0],
  ['number_decimal', '4.50', 4.5],
  ['boolean', 'false', false],
  ['date', '2026-03-01', '2026-03-01'],
  ['date_time', '2026-03-01T10:00:00', '2026-03-01T10:00:00.000Z'],
  ['money', '{"amount":"5.99","currency_code":"GBP"}', { amount: '5.99', currencyCode: 'GBP' }],
  ['rating', '{"value":"4.5","scale_min":"1.0","scale_max":"5.0"}', { value: 4.5, min: 1, max: 5 }],
  ['weight', '{"value":2.5,"unit":"GRAMS"}', { value: 2.5, unit: 'GRAMS' }],
  ['json', '{"a":[1]}', { a: [1] }],
  ['rich_text_field', RICH_TEXT, { html: '<p><strong>&lt;b&gt;</strong></p>' }],
  ['list.number_integer', '[1,"2"]', [1, 2]],
  ['list.dimension', '[{"value":3,"unit":"cm"}]', [{ value: 3, unit: 'cm' }]],
  ['list.product_reference', '["gid://shopify/Product/1"]', ['gid://shopify/Product/1']],
])('parses a %s', (type, stored, expected) => {
  expect(read(type, stored)).toEqual(expected)
})

it.each<[MetafieldType, string]>([
  ['number_integer', 'many'],
  ['number_decimal', ''],
  ['date_time', 'soon'],
  ['url', 'javascript:alert(1)'],
  ['color', 'red; position: fixed'],
  ['rating', '{"value":"4.5"}'],
  ['list.color', '{'],
])('gives null for a malformed %s', (type, stored) => {
  expect(read(type, stored)).toBeNull()
})

it('gives null for a metafield that is absent, or of another type', () => {
  expect(read('number_integer', '7', 'single_line_text_field')).toBeNull()
  expect(readMetafields({ 'custom.x': 'boolean' }, [null])).toEqual({ 'custom.x': null })
})

it('asks for the configured keys, and skips a place that has none', () => {
  const document = parse(`{
    cardMetafields: metafields(identifiers: [])
    variantMetafields: metafields(identifiers: [])
  }`)
  const configured = v.parse(configSchema.entries.metafields, {
    card: { 'reviews.rating': 'rating' },
  })
  const source = print(selectMetafields(document, configured))
  expect(source).toMatch(/cardMetafields: [^)]*namespace: "reviews", key: "rating"/)
  expect(source).toContain('variantMetafields: metafields(identifiers: []) @skip(if: true)')
})

it.each([
  [{ card: { metal: 'color' } }, 'must be namespace.key'],
  [{ card: { 'custom.metal': 'text' } }, 'must be a metafield type'],
])('refuses the configuration %j', (metafields, message) => {
  expect(() => v.parse(configSchema.entries.metafields, metafields)).toThrow(message)
})
