import { isDeepStrictEqual } from 'node:util'

/* What is published, in brief, and what tells two such readings apart. */

/** The name of the list of uploads. No model's API key can start with `_`. */
export const UPLOADS = '_uploads'
const REDIRECTS = 'redirect'

export interface Stamp {
  /** When it was last changed or published, in milliseconds since the epoch. */
  at: number
  /** Its parent in a tree, or its position in a sortable model. Dragging changes no date. */
  place?: string
}

export interface ListFingerprint {
  count: number
  /** By id. Of a long list, only the latest. */
  stamps: Record<string, Stamp>
}

export interface Fingerprint {
  /** The project's own settings, as JSON. */
  site: string
  /** By the model's API key. */
  lists: Record<string, ListFingerprint>
  /** The cache tags that came with this reading. */
  tags: string[]
}

export interface ChangedRecord {
  list: string
  id: string
  at: number
}

export interface Differences {
  /** Something changed that cannot be traced to a record and a time, and so to a webhook. */
  isUntraceable: boolean
  changed: ChangedRecord[]
  removedIds: string[]
  /** The site writes redirects too, and gets no webhook that names them. */
  redirectsChanged: boolean
}

type ListDifferences = Omit<Differences, 'redirectsChanged'>

function compareList(list: string, before: ListFingerprint, now: ListFingerprint): ListDifferences {
  const stamps = Object.entries(now.stamps)
  const arrived = stamps.filter(([id]) => !before.stamps[id])
  const stayed = stamps.filter(([id]) => before.stamps[id])
  const edited = stayed.filter(([id, { at }]) => before.stamps[id]?.at !== at)
  const hasMoved = stayed.some(([id, { place }]) => before.stamps[id]?.place !== place)

  // A record may also drop out of the latest because newer ones came.
  const removedCount = before.count + arrived.length - now.count
  const unlistedIds = Object.keys(before.stamps).filter((id) => !now.stamps[id])
  const removedIds = removedCount > 0 ? unlistedIds : []

  // Nothing shows a new upload until a record does.
  const changed = list === UPLOADS ? edited : [...arrived, ...edited]
  return {
    isUntraceable: hasMoved || removedIds.length !== removedCount,
    changed: changed.map(([id, { at }]) => ({ list, id, at })),
    removedIds,
  }
}

export function listsRecord({ lists }: Fingerprint, id: string): boolean {
  return Object.values(lists).some(({ stamps }) => id in stamps)
}

export function compareFingerprints(before: Fingerprint, now: Fingerprint): Differences {
  const differences: Differences = {
    isUntraceable: before.site !== now.site,
    changed: [],
    removedIds: [],
    redirectsChanged: !isDeepStrictEqual(before.lists[REDIRECTS], now.lists[REDIRECTS]),
  }
  for (const [list, current] of Object.entries(now.lists)) {
    if (list === REDIRECTS) continue
    const earlier = before.lists[list]
    if (!earlier) return { ...differences, isUntraceable: true }

    const { isUntraceable, changed, removedIds } = compareList(list, earlier, current)
    differences.isUntraceable ||= isUntraceable
    differences.changed.push(...changed)
    differences.removedIds.push(...removedIds)
  }
  return differences
}
