import { productPath } from '#vetrina/shared/paths'
import { jobMemory } from '../jobs/memory'
import { settings } from '../settings'
import { planFromMemory, planFromRecord } from './event-plan'
import type { Seen } from './event-plan'
import type { MirroredFields } from './mirror-fields'
import { findRecord, writeRecord } from './product-record'
import { recordEarlierPath, recordMove } from './redirects'
import { eventStamp } from './stamps'

/** What a product webhook said, as it is stored in a job. */
export interface ProductEvent {
  gid: string
  /** Absent when the product was deleted. */
  product?: { fields: MirroredFields; tags: string[]; updatedAt: string }
  /** Orders the events of one second. */
  triggeredAt?: string
}

function memoryKey(gid: string): string {
  return `product-${gid.split('/').pop()}`
}

/** For a write that no event caused: the next event reads the record again. */
export async function forgetRecord(gid: string): Promise<void> {
  const seen = await jobMemory().get<Seen>(memoryKey(gid))
  if (seen?.checked) await jobMemory().set(memoryKey(gid), { ...seen, checked: undefined })
}

function isWanted(tags: string[]): boolean {
  const mirrorTag = settings().NUXT_MIRROR_TAG?.toLowerCase()
  return !mirrorTag || tags.some((tag) => tag.toLowerCase() === mirrorTag)
}

/** A deletion that overtakes the creation gets a record too, or the creation would win. */
async function markDeleted(gid: string): Promise<void> {
  const record = await findRecord(gid)
  if (record?.state === 'deleted') return
  if (record || isWanted([])) await writeRecord(gid, record, { state: 'deleted' })
}

/** Brings one record in line with an event. Safe to repeat, and in any order. */
export async function applyProductEvent(event: ProductEvent): Promise<void> {
  const { gid, product } = event
  const seen = (await jobMemory().get<Seen>(memoryKey(gid))) ?? { stamp: [0, 0] }
  if (!product) {
    await markDeleted(gid)
    await jobMemory().set(memoryKey(gid), { ...seen, deleted: true })
    return
  }

  const update = {
    fields: product.fields,
    stamp: eventStamp(product.updatedAt, event.triggeredAt),
    isWanted: isWanted(product.tags),
  }
  const settled = planFromMemory(update, seen, Date.now())
  const record = settled ? undefined : await findRecord(gid)
  const plan = settled ?? planFromRecord(update, seen, record, Date.now())

  const { earlierHandle, rename } = plan
  if (earlierHandle)
    await recordEarlierPath(productPath(earlierHandle.from), productPath(earlierHandle.to))
  // The redirect comes first: once the record is written, a retry would not know the old handle.
  if (rename) await recordMove({ from: productPath(rename.from), to: productPath(rename.to) })
  if (plan.write) await writeRecord(gid, record, plan.write, product.updatedAt)
  if (plan.remember) await jobMemory().set(memoryKey(gid), { ...seen, ...plan.remember })
}
