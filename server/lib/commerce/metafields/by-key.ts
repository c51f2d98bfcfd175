import type { FragmentOf } from 'gql.tada'
import { metafields as configured } from '#vetrina-config'
import type { ShopImage } from '#vetrina/shared/image'
import type {
  MetafieldPlace,
  MetafieldsByPlace,
  MetafieldType,
  SingleMetafieldType,
} from '#vetrina/shared/metafields'
import { log } from '../../log'
import { ImageFields } from '../fragments'
import { graphql } from '../graphql'
import { listItems, parseValue } from './parse'

/** Select it as `cardMetafields: metafields(identifiers: [])`: see `selectMetafields`. */
export const MetafieldFields = graphql(
  `
    fragment MetafieldFields on Metafield {
      namespace
      key
      type
      value
      reference {
        __typename
        ... on MediaImage {
          image {
            ...ImageFields
          }
        }
        ... on GenericFile {
          url
          alt
        }
      }
    }
  `,
  [ImageFields],
)

export type StoredMetafield = FragmentOf<typeof MetafieldFields>

/** Shopify answers null for a key without a value. The list is absent when it was skipped. */
type Selected = readonly (StoredMetafield | null)[] | undefined

function fileOf({ reference }: StoredMetafield): ShopImage | null {
  if (reference?.__typename === 'MediaImage') return reference.image
  if (reference?.__typename !== 'GenericFile' || !reference.url) return null
  return { url: reference.url, alt: reference.alt, width: null, height: null }
}

function valueOf(metafield: StoredMetafield, type: MetafieldType): unknown {
  if (type === 'file_reference') return fileOf(metafield)
  const itemType = type.replace(/^list\./, '') as SingleMetafieldType
  if (itemType === type) return parseValue(itemType, metafield.value)
  return listItems(metafield.value).map((item) => parseValue(itemType, item))
}

function readMetafield(key: string, type: MetafieldType, selected: Selected): unknown {
  const metafield = selected?.find((found) => found && `${found.namespace}.${found.key}` === key)
  if (!metafield) return null
  if (metafield.type !== type) {
    log.debug({ key, expected: type, found: metafield.type }, 'A metafield has another type')
    return null
  }
  try {
    return valueOf(metafield, type)
  } catch (err) {
    log.debug({ err, key }, 'A metafield does not hold a value of its type')
    return null
  }
}

/** A value for each key. It is null where the metafield is absent, malformed or of another type. */
export function readMetafields(
  typesByKey: Record<string, MetafieldType>,
  selected: Selected,
): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(typesByKey).map(([key, type]) => [key, readMetafield(key, type, selected)]),
  )
}

/** The metafields that the configuration names for a place. Of two with one key, the first wins. */
export function toMetafields<Place extends MetafieldPlace>(
  place: Place,
  ...selections: Selected[]
): MetafieldsByPlace[Place] {
  const selected = selections.flatMap((selection) => selection ?? [])
  return readMetafields(configured[place], selected) as unknown as MetafieldsByPlace[Place]
}
