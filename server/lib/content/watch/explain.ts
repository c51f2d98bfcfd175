import { recordTag } from '../../cache/tags'
import type { ChangedRecord, Differences, Fingerprint } from './fingerprint'
import { whenHeard } from './notes'
import { ownTagsOf } from './queries'

/*
 * Whether webhooks have told of each change. It is not enough that some webhook came: it must have
 * purged that record's own tag, and have been sent after the change.
 */

/** Past this, reading the content again costs less than asking for each record's tags. */
const MOST_TRACED = 20

async function wasPurged({ list, id, at }: ChangedRecord): Promise<boolean> {
  const purgeTimes = await whenHeard(await ownTagsOf(list, id))
  return purgeTimes.some((time) => time >= at)
}

/** A removed record cannot be asked for its tags, but they are missing from the new reading. */
async function wereRemovalsPurged(
  removedIds: string[],
  before: Fingerprint,
  now: Fingerprint,
): Promise<boolean> {
  if (removedIds.length === 0) return true
  const removalTimes = await whenHeard(removedIds.map(recordTag))
  if (removalTimes.includes(0)) return false

  const remainingTags = new Set(now.tags)
  const vanishedTags = before.tags.filter((tag) => !remainingTags.has(tag))
  if (vanishedTags.length < removedIds.length) return false
  const firstRemoval = Math.min(...removalTimes)
  const purgeTimes = await whenHeard(vanishedTags)
  return purgeTimes.every((time) => time >= firstRemoval)
}

export async function isExplained(
  { isUntraceable, changed, removedIds }: Differences,
  before: Fingerprint,
  now: Fingerprint,
): Promise<boolean> {
  if (isUntraceable || changed.length > MOST_TRACED) return false
  if (!(await wereRemovalsPurged(removedIds, before, now))) return false
  const verdicts = await Promise.all(changed.map(wasPurged))
  return verdicts.every(Boolean)
}
