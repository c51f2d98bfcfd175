import { initGraphQLTada } from 'gql.tada'
import type { introspection } from '#vetrina/schemas/shopify/storefront-env'

/** The version of the schema in `schemas/shopify`. */
export const SHOPIFY_API_VERSION = '2026-10'

export const graphql = initGraphQLTada<{
  introspection: introspection
  disableMasking: true
  scalars: Record<
    'Color' | 'DateTime' | 'Decimal' | 'HTML' | 'ISO8601DateTime' | 'UnsignedInt64' | 'URL',
    string
  > & { JSON: unknown }
}>()
