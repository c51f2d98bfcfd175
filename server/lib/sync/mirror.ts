import { productPath } from '#vetrina/shared/paths'
import { listCatalog, listedProducts } from '../commerce/whole-catalog'
import type { ListedProduct } from '../commerce/whole-catalog'
import { isConflict } from '../content/management'
import { settings } from '../settings'
import { forgetRecord } from './product-event'
import {
  differences,
  findRecord,
  listRecords,
  mirroredPrice,
  stampOf,
  writeRecord,
} from './product-record'
import type { MirroredFields, MirrorRecord } from './product-record'
import { recordMove } from './redirects'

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

function changeFor(
  { gid, title, handle, price, imageUrl, updatedAt }: ListedProduct,
  record: MirrorRecord | undefined,
): MirrorChange[] {
  const wanted = {
    title,
    handle,
    image_url: imageUrl,
    state: 'active' as const,
    ...(price !== undefined && { price: mirroredPrice(price) }),
  }
  if (!record) return [{ kind: 'create', gid, title, fields: wanted, updatedAt }]
  const isAhead = stampOf(record) > Date.parse(updatedAt) && stampOf(record) > Date.now() - LAG_MS
  const fields = isAhead ? {} : differences(record, wanted)
  return Object.keys(fields).length
    ? [{ kind: 'update', gid, title, record, fields, updatedAt }]
    : []
}

/** What the mirror lacks. It writes nothing, and throws unless both sides were read in full. */
export async function planMirror(): Promise<{ products: number; changes: MirrorChange[] }> {
  // The mirror is read first: a webhook that lands afterwards then makes our write stale, and wins.
  const records = new Map((await listRecords()).map((record) => [record.gid, record]))
  const listed = await listCatalog()
  const tag = settings().NUXT_MIRROR_TAG
  const wanted = tag ? await listCatalog(tag) : listed

  // A record stays up to date after its product loses the tag, since pages may link to it.
  const mirrored = [...listed.values()].filter(({ gid }) => wanted.has(gid) || records.has(gid))
  const vanished = [...records.values()].filter(
    (record) => record.state === 'active' && !listed.has(record.gid),
  )
  return {
    products: mirrored.length,
    changes: [
      ...mirrored.flatMap((product) => changeFor(product, records.get(product.gid))),
      ...vanished.map((record): MirrorChange => ({
        kind: 'unavailable',
        gid: record.gid,
        title: record.title ?? record.gid,
        record,
        fields: { state: 'unavailable' },
      })),
    ],
  }
}

/** False when a webhook wrote the record first. */
export async function applyChange({
  gid,
  record,
  fields,
  updatedAt,
}: MirrorChange): Promise<boolean> {
  try {
    if (record?.handle && fields.handle)
      await recordMove({ from: productPath(record.handle), to: productPath(fields.handle) })
    await writeRecord(gid, record, fields, updatedAt)
    await forgetRecord(gid)
    return true
  } catch (error) {
    if (isConflict(error) || (!record && (await findRecord(gid)))) return false
    throw error
  }
}

/** Makes sure that these products have a record, so that content can link to them. */
export async function mirrorProducts(gids: readonly string[]): Promise<void> {
  for (const product of await listedProducts([...new Set(gids)])) {
    for (const change of changeFor(product, await findRecord(product.gid)))
      await applyChange(change)
  }
}
