import type { ListedProduct } from '../commerce/whole-catalog'
import { differences, mirroredPrice, updatedAtOf } from './mirror-fields'
import type { MirroredFields, MirrorRecord } from './mirror-fields'

/** For this long after a webhook, the Storefront API may still show what came before it. */
const LAG_MS = 10 * 60_000

export interface MirrorChange {
  kind: 'create' | 'update' | 'unavailable'
  gid: string
  title: string
  record?: MirrorRecord
  fields: Partial<MirroredFields>
  updatedAt?: string
}

function fieldsOf(product: ListedProduct): Partial<MirroredFields> {
  const fields: Partial<MirroredFields> = {
    title: product.title,
    handle: product.handle,
    image_url: product.imageUrl,
    state: 'active',
  }
  if (product.price !== undefined) fields.price = mirroredPrice(product.price)
  return fields
}

/** What a listed product's record lacks, if anything. */
export function changeFor(
  product: ListedProduct,
  record: MirrorRecord | undefined,
  now: number,
): MirrorChange | undefined {
  const { gid, title, updatedAt } = product
  if (!record) return { kind: 'create', gid, title, fields: fieldsOf(product), updatedAt }

  const recordedAt = updatedAtOf(record)
  const isListingBehind = recordedAt > Date.parse(updatedAt) && recordedAt > now - LAG_MS
  if (isListingBehind) return undefined

  const fields = differences(record, fieldsOf(product))
  if (!Object.keys(fields).length) return undefined
  return { kind: 'update', gid, title, record, fields, updatedAt }
}

function markUnavailable(record: MirrorRecord): MirrorChange {
  const { gid } = record
  const title = record.title ?? gid
  return { kind: 'unavailable', gid, title, record, fields: { state: 'unavailable' } }
}

export interface MirrorPlan {
  /** How many products the mirror follows. */
  products: number
  changes: MirrorChange[]
}

interface BothSides {
  records: MirrorRecord[]
  /** Every product that Shopify lists, by GID. */
  listed: Map<string, ListedProduct>
  /** The GIDs of those that should have a record. */
  wanted: Set<string>
}

export function compareMirror({ records, listed, wanted }: BothSides, now: number): MirrorPlan {
  const recordsByGid = new Map(records.map((record) => [record.gid, record]))
  // A record stays up to date after its product loses the tag, since pages may link to it.
  const followed = [...listed.values()].filter(
    ({ gid }) => wanted.has(gid) || recordsByGid.has(gid),
  )
  const vanished = records.filter((record) => record.state === 'active' && !listed.has(record.gid))
  const updates = followed.flatMap(
    (product) => changeFor(product, recordsByGid.get(product.gid), now) ?? [],
  )
  return { products: followed.length, changes: [...updates, ...vanished.map(markUnavailable)] }
}
