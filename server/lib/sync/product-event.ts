import { productPath } from '#vetrina/shared/paths'
import { jobMemory } from '../jobs/memory'
import { settings } from '../settings'
import { differences, findRecord, stampOf, writeRecord } from './product-record'
import type { MirroredFields } from './product-record'
import { recordEarlierPath, recordMove } from './redirects'
import { eventStamp, isBefore } from './stamps'
import type { Stamp } from './stamps'

/** `vetrina sync` may have changed the record from another machine, so what is remembered of it expires. */
const TRUST_MS = 60 * 60_000

/** What a product webhook said, as it is stored in a job. */
export interface ProductEvent {
  gid: string
  /** Absent when the product was deleted. */
  product?: { fields: MirroredFields; tags: string[]; updatedAt: string }
  /** Orders the events of one second. */
  triggeredAt?: string
}

/** The newest event seen for a product. It is kept even when nothing was written, or a late, older one would win. */
interface Seen {
  stamp: Stamp
  deleted?: boolean
  /** Only for a product without a record, which otherwise holds it. */
  handle?: string
  /** What the record held, and when that was checked. */
  checked?: { fields: MirroredFields; at: number }
}

const memoryKey = (gid: string): string => `product-${gid.split('/').pop()}`

/** For a write that no event caused: the next event reads the record again. */
export async function forgetRecord(gid: string): Promise<void> {
  const seen = await jobMemory().get<Seen>(memoryKey(gid))
  if (seen?.checked) await jobMemory().set(memoryKey(gid), { ...seen, checked: undefined })
}

function isWanted(tags: string[]): boolean {
  const wanted = settings().NUXT_MIRROR_TAG?.toLowerCase()
  return !wanted || tags.some((tag) => tag.toLowerCase() === wanted)
}

async function markDeleted(gid: string): Promise<void> {
  const record = await findRecord(gid)
  if (record ? record.state !== 'deleted' : isWanted([]))
    await writeRecord(gid, record, { state: 'deleted' })
}

/** Brings one record in line with an event. Safe to repeat, and in any order. */
export async function applyProductEvent({
  gid,
  product,
  triggeredAt,
}: ProductEvent): Promise<void> {
  const seen = (await jobMemory().get<Seen>(memoryKey(gid))) ?? { stamp: [0, 0] }
  const remember = (change: Partial<Seen>): Promise<void> =>
    jobMemory().set(memoryKey(gid), { ...seen, ...change })
  if (!product) {
    await markDeleted(gid)
    return remember({ deleted: true })
  }

  const fields: MirroredFields = { ...product.fields, ...(seen.deleted && { state: 'deleted' }) }
  const stamp = eventStamp(product.updatedAt, triggeredAt)
  const isLate = isBefore(stamp, seen.stamp)
  const known =
    seen.checked && Date.now() - seen.checked.at < TRUST_MS ? seen.checked.fields : undefined
  if (isLate && known?.handle === fields.handle) return
  if (!isLate && JSON.stringify(known) === JSON.stringify(fields)) return remember({ stamp })

  const record = await findRecord(gid)
  const moved = record?.handle && record.handle !== fields.handle ? record.handle : undefined
  if (isLate || (record && stamp[0] < stampOf(record))) {
    if (moved && record?.state !== 'deleted')
      await recordEarlierPath(productPath(fields.handle), productPath(moved))
    return
  }
  if (!record && seen.handle && seen.handle !== fields.handle)
    await recordMove({ from: productPath(seen.handle), to: productPath(fields.handle) })
  if (!record && !isWanted(product.tags)) return remember({ stamp, handle: fields.handle })

  // The redirect comes first: once the record is written, a retry would not know the old handle.
  if (moved) await recordMove({ from: productPath(moved), to: productPath(fields.handle) })
  const changes = record ? differences(record, fields) : fields
  if (Object.keys(changes).length) await writeRecord(gid, record, changes, product.updatedAt)
  await remember({ stamp, checked: { fields, at: Date.now() } })
}
