import { readFileSync } from 'node:fs'
import { buildSchema, parse } from 'graphql'
import { expect, it } from 'vitest'
import { faultsIn, operationsOf } from '#vetrina/cli/schema/queries'
import { root } from '../support/process'

const schemaAt = (path: string) =>
  buildSchema(readFileSync(`${root}/schemas/${path}.graphql`, 'utf8'))

it.each([
  ['commerce', 'shopify/storefront', 40],
  ['account', 'shopify/customer-account', 8],
  ['content', 'datocms/schema', 15],
] as const)('every %s query fits %s', async (api, schema, least) => {
  const operations = await operationsOf([root], api)
  expect(operations.length).toBeGreaterThanOrEqual(least)
  expect(faultsIn(operations, schemaAt(schema))).toEqual([])
})

it('finds a field that the schema lacks', () => {
  expect(
    faultsIn([parse('query Wrong { shop { colour } }')], schemaAt('shopify/storefront')),
  ).toEqual([expect.stringContaining('Wrong: Cannot query field "colour"')])
})
