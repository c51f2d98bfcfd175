import { readFileSync } from 'node:fs'
import { buildSchema, getOperationAST, NoDeprecatedCustomRule, parse, validate } from 'graphql'
import type { DocumentNode, GraphQLSchema } from 'graphql'
import { describe, expect, it } from 'vitest'
import { faultsIn, operationsOf } from '#vetrina/cli/schema/queries'
import { SHOPIFY_API_VERSION } from '#vetrina/server/lib/commerce/graphql'
import { root } from '../support/process'

function schemaText(name: string): string {
  return readFileSync(`${root}/schemas/shopify/${name}.graphql`, 'utf8')
}

function deprecatedUses(operations: DocumentNode[], schema: GraphQLSchema): string[] {
  return operations.flatMap((document) => {
    const name = getOperationAST(document)?.name?.value
    const uses = validate(schema, document, [NoDeprecatedCustomRule])
    return uses.map(({ message }) => `${name}: ${message}`)
  })
}

describe.each([
  ['commerce', 'storefront'],
  ['account', 'customer-account'],
] as const)('the %s operations', (api, schemaName) => {
  it('are checked against the public schema of the version that they are sent to', () => {
    const [provenance] = schemaText(schemaName).split('\n')
    expect(provenance).toContain(`_${SHOPIFY_API_VERSION}.json.gz in @shopify/dev-mcp`)
  })

  it('are valid, and use nothing that is deprecated', async () => {
    const schema = buildSchema(schemaText(schemaName))
    const operations = await operationsOf([root], api)
    expect(operations).not.toEqual([])
    expect(faultsIn(operations, schema)).toEqual([])
    expect(deprecatedUses(operations, schema)).toEqual([])
  })
})

it('finds a deprecated field', () => {
  const old = parse('query Old { productByHandle(handle: "mug") { id } }')
  expect(deprecatedUses([old], buildSchema(schemaText('storefront')))).toEqual([
    expect.stringContaining('Old: The field QueryRoot.productByHandle is deprecated'),
  ])
})
