import type { ApiTypes } from '@datocms/cma-client'
import { management, modelId, unlessMissing } from '../content/management'
import { mirrorId } from '../content/mirror'

const MIRROR_MODEL = 'shopify_product'

/** The fields that sync owns, beside `gid` and `shopify_updated_at`. It writes no others. */
export interface MirroredFields {
  title: string
  handle: string
  price: string | null
  image_url: string | null
  state: 'active' | 'unavailable' | 'deleted'
}

export type MirrorRecord = ApiTypes.Item &
  Partial<MirroredFields> & { gid: string; shopify_updated_at: string | null }

/** Webhooks pad their amounts and the Storefront API does not. */
export function mirroredPrice(amount: string | number | null | undefined): string | null {
  return amount == null ? null : Number(amount).toFixed(2)
}

export function stampOf(record: MirrorRecord): number {
  return record.shopify_updated_at ? Date.parse(record.shopify_updated_at) : 0
}

/** The wanted values that the record lacks. Deletion is final. */
export function differences(
  record: MirrorRecord,
  wanted: Partial<MirroredFields>,
): Partial<MirroredFields> {
  const differs = ([name, value]: [string, unknown]): boolean =>
    (record[name] || null) !== (value || null) && !(name === 'state' && record.state === 'deleted')
  return Object.fromEntries(Object.entries(wanted).filter(differs))
}

export async function findRecord(gid: string): Promise<MirrorRecord | undefined> {
  return (await management().items.find(mirrorId(gid)).catch(unlessMissing)) as
    MirrorRecord | undefined
}

export async function listRecords(): Promise<MirrorRecord[]> {
  const records: ApiTypes.Item[] = []
  const query = {
    filter: { type: await modelId(MIRROR_MODEL) },
    version: 'current',
    order_by: '_created_at_ASC',
  }
  for await (const record of management().items.listPagedIterator(query, { perPage: 500 }))
    records.push(record)
  return records as MirrorRecord[]
}

/** Creates the record, or updates it provided that nobody has since it was read. */
export async function writeRecord(
  gid: string,
  record: MirrorRecord | undefined,
  fields: Partial<MirroredFields>,
  updatedAt?: string,
): Promise<void> {
  const values = {
    ...fields,
    ...(updatedAt && { shopify_updated_at: new Date(updatedAt).toISOString() }),
  }
  if (record)
    await management().items.update(record.id, {
      ...values,
      meta: { current_version: record.meta.current_version },
    })
  else
    await management().items.create({
      id: mirrorId(gid),
      item_type: { type: 'item_type', id: await modelId(MIRROR_MODEL) },
      gid,
      ...values,
    })
}
