import { readFileSync } from 'node:fs'
import { getNamedType, GraphQLError } from 'graphql'
import type { GraphQLResolveInfo } from 'graphql'

export type ApiName = 'storefront' | 'customer-account'
/** By `Type` or `Type.field`, the scopes of which any one gives access. */
type AccessTable = Record<string, string[] | undefined>

const tables: Partial<Record<ApiName, AccessTable>> = {}

function accessTable(api: ApiName): AccessTable {
  const file = new URL(`../../../schemas/shopify/${api}-access.json`, import.meta.url)
  tables[api] ??= JSON.parse(readFileSync(file, 'utf8')) as AccessTable
  return tables[api]
}

/** Refuses a field for which no scope was granted. The rest of the query is still answered. */
export function assertAccess(
  api: ApiName,
  granted: string[],
  { parentType, fieldName, returnType }: GraphQLResolveInfo,
): void {
  const table = accessTable(api)
  // A list is refused as a whole, even when it is empty.
  const resultName = getNamedType(returnType).name.replace(/Connection$/, '')
  for (const coordinate of [`${parentType.name}.${fieldName}`, resultName, parentType.name]) {
    const scopes = table[coordinate]
    if (!scopes || scopes.some((scope) => granted.includes(scope))) continue

    const requiredAccess = `${scopes.map((scope) => `\`${scope}\` access scope`).join(' or ')}.`
    throw new GraphQLError(
      `Access denied for ${fieldName} field. Required access: ${requiredAccess}`,
      { extensions: { code: 'ACCESS_DENIED', requiredAccess } },
    )
  }
}
