import { join } from 'node:path'
import { log } from '../log'
import { settings } from '../settings'
import { CopyFolder } from './copy-folder'
import { stores } from './process-caches'
import { copyInRedis, shareLastGood } from './redis-sharing'
import type { LastGoodCopy } from './stored-copy'
import { withdrawals } from './withdrawals'

const FOLDER_FORMAT = 1
/** Visitors can invent endless queries, so only addresses without one may fill Redis or a disk. */
const WORTH_STORING = /^[^?]*(?:\?_market=[\w-]+)?$/

let folder: CopyFolder | undefined

/** Keeps last good copies in the data folder, where there is no Redis to keep them. */
export function openCopyFolder(buildId: string): void {
  const { NUXT_REDIS_URL, NUXT_DATA_DIR, NUXT_JOB_STORE, NUXT_CACHE_MEGABYTES } = settings()
  if (NUXT_REDIS_URL) return
  // Another build's page names scripts that this one does not have.
  const environment = settings().NUXT_DATOCMS_ENVIRONMENT ?? 'primary'
  const name = encodeURIComponent(`v${FOLDER_FORMAT}-${environment}-${buildId}`)
  const path = join(NUXT_DATA_DIR, 'last-good', NUXT_JOB_STORE, name)
  folder = new CopyFolder(path, NUXT_CACHE_MEGABYTES * 1024 * 1024, withdrawals)
}

export async function closeCopyFolder(): Promise<void> {
  await folder?.flush()
}

export async function saveWithdrawals(): Promise<void> {
  await folder?.saveWithdrawals()
}

/** Keeps a copy outside this process. A page that is gone or has moved loses its copy. */
export function storeLastGood(key: string, copy: LastGoodCopy): void {
  if (!WORTH_STORING.test(key)) return
  const isInUse = !!stores().pages.peek(key)?.usedAt
  if (copy.response.status === 200) folder?.save(key, copy, isInUse)
  else void folder?.forget(key)

  shareLastGood(key, copy).catch((err: unknown) =>
    log.warn({ err }, 'A last good copy could not be shared'),
  )
}

/** Anything beats a 503, but only a complete page beats one that has lost a part. */
function isBetterThan(failedStatus: number, { response }: LastGoodCopy): boolean {
  return failedStatus === 503 || (response.status === 200 && response.quality !== 'partial')
}

function copyInMemory(key: string): LastGoodCopy | undefined {
  const entry = stores().pages.get(key)
  return entry && { response: entry.value, tags: entry.tags, loadedAt: entry.loadedAt }
}

/** What may stand in for a page that an outage has hurt. */
export async function findLastGood(
  key: string,
  failedStatus: number,
): Promise<LastGoodCopy | undefined> {
  const local = copyInMemory(key)
  if (local && !withdrawals.forbids(local) && isBetterThan(failedStatus, local)) return local
  if (!WORTH_STORING.test(key)) return undefined

  const stored = folder ? await folder.read(key) : await copyInRedis(key)
  return stored && !withdrawals.forbids(stored) ? stored : undefined
}
