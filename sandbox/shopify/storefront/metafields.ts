import type { CatalogMetafield } from '../../catalog/types'
import type { ApiObject } from '../graphql/api'
import { notImplemented } from '../graphql/errors'
import { gid, stableId } from '../store/ids'
import { translated } from '../store/text'

interface Identifier {
  namespace?: string | null
  key: string
}

/** A product or a variant. */
interface Owner {
  id: number
  metafields?: CatalogMetafield[]
  createdAt: string
}

function metafieldFields(find: (identifier: Identifier) => ApiObject | null): ApiObject {
  return {
    metafield: find,
    metafields: ({ identifiers }: { identifiers: Identifier[] }) => identifiers.map(find),
  }
}

export const NO_METAFIELDS = metafieldFields(() => null)

export function metafieldsOf(
  { id, metafields = [], createdAt }: Owner,
  language: string,
  owner: () => ApiObject,
): ApiObject {
  return metafieldFields(({ namespace, key }) => {
    const field = metafields.find((own) => own.namespace === namespace && own.key === key)
    if (!field) return null
    const reference = (): null => {
      if (!field.type.endsWith('_reference')) return null
      throw notImplemented(`metafields of type ${field.type}`)
    }
    return {
      __typename: 'Metafield',
      id: gid('Metafield', stableId(`${id}:${namespace}.${key}`)),
      namespace,
      key,
      type: field.type,
      value: translated<{ value: string }>(field, language).value,
      description: null,
      createdAt,
      updatedAt: createdAt,
      parentResource: owner,
      reference,
      references: reference,
    }
  })
}
