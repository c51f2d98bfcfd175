import { Kind, parseValue, visit } from 'graphql'
import type { DirectiveNode, DocumentNode, FieldNode } from 'graphql'
import type { Config } from '#vetrina/config/schema'
import type { MetafieldPlace } from '#vetrina/shared/metafields'

const PLACES_BY_ALIAS: Record<string, MetafieldPlace> = {
  cardMetafields: 'card',
  productMetafields: 'product',
  variantMetafields: 'variant',
  cartLineMetafields: 'cartLine',
}

const SKIP: DirectiveNode = {
  kind: Kind.DIRECTIVE,
  name: { kind: Kind.NAME, value: 'skip' },
  arguments: [
    {
      kind: Kind.ARGUMENT,
      name: { kind: Kind.NAME, value: 'if' },
      value: { kind: Kind.BOOLEAN, value: true },
    },
  ],
}

function withIdentifiers(field: FieldNode, keys: string[]): FieldNode {
  if (!keys.length) return { ...field, directives: [SKIP] }
  const identifiers = keys.map((fullKey) => {
    const [namespace, key] = fullKey.split('.')
    return `{ namespace: ${JSON.stringify(namespace)}, key: ${JSON.stringify(key)} }`
  })
  const value = parseValue(`[${identifiers.join(', ')}]`)
  return { ...field, arguments: field.arguments?.map((argument) => ({ ...argument, value })) }
}

/**
 * Writes the configured keys into every `cardMetafields: metafields(identifiers: [])`, and likewise
 * for the other places. Shared fragments can then select them without each operation passing a
 * variable. A place with no keys is skipped.
 */
export function selectMetafields(
  document: DocumentNode,
  configured: Config['metafields'],
): DocumentNode {
  return visit(document, {
    Field(field) {
      const place = PLACES_BY_ALIAS[field.alias?.value ?? '']
      if (!place || field.name.value !== 'metafields') return undefined
      return withIdentifiers(field, Object.keys(configured[place]))
    },
  })
}
