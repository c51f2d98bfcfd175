import { SegmentedLru } from './segmented-lru'

const BYTES_PER_TAG = 60
/** After a soft purge, an entry's refresh waits this long, so that one serves many webhooks. */
const SOFT_REFRESH_MS = 2000
/** After a soft purge, an entry stays fresh for this long at most. */
export const SOFT_GRACE_MS = 5000

/** How a loaded value is to be kept. Moments are in milliseconds since the epoch. */
export interface Keep {
  tags: string[]
  bytes: number
  /** After it the entry is only a last good copy. It may be `Infinity`, and is 0 once purged. */
  freshUntil: number
  /** From then on the value is known to be wrong, not merely old. It is 0 once purged. */
  validUntil?: number
  /** When to load it again in the background, if it is in use. */
  refreshAt?: number
}

export interface Entry<T> extends Required<Keep> {
  key: string
  value: T
  /** When its load began. */
  loadedAt: number
  /** When its key was last asked for, apart from the very first time. 0 if it never was. */
  usedAt: number
}

/** A purge names tags, or everything. */
export type Purge = readonly string[] | 'all'

export interface Filled<T> {
  value: T
  /** Absent when the value must not be kept. */
  keep?: Keep
}

/** What was purged while a value was loading. */
interface PurgesSeen {
  tags: Set<string>
  all: boolean
  /** When each tag was first purged softly. */
  softTags: Map<string, number>
}

interface PendingLoad<T> {
  result: Promise<Filled<T>>
  purges: PurgesSeen
}

/** Whether the value may have been read before a change that was purged while it loaded. */
function isOutdated({ keep }: Filled<unknown>, purges: PurgesSeen): boolean {
  if (purges.all) return true
  // Without its tags, any purge may concern it.
  if (!keep) return purges.tags.size > 0
  return keep.tags.some((tag) => purges.tags.has(tag))
}

function expire(entry: Entry<unknown>): void {
  entry.freshUntil = 0
  entry.validUntil = 0
  entry.refreshAt = Infinity
}

function expireSoon(entry: Entry<unknown>, purgedAt: number): void {
  entry.freshUntil = Math.min(entry.freshUntil, purgedAt + SOFT_GRACE_MS)
  entry.refreshAt = Math.min(entry.refreshAt, purgedAt + SOFT_REFRESH_MS)
}

/** Tagged values, bounded in bytes. A purge expires entries, and keeps them as last good copies. */
export class TaggedStore<T> {
  private readonly entries: SegmentedLru<Entry<T>>
  private readonly byTag = new Map<string, Set<Entry<T>>>()
  private readonly pending = new Map<string, PendingLoad<T>>()

  constructor(maxBytes: number) {
    this.entries = new SegmentedLru({
      maxBytes,
      bytesOf: (entry, key) => entry.bytes + 2 * key.length + entry.tags.length * BYTES_PER_TAG,
      onAdd: (entry) => this.index(entry),
      onRemove: (entry) => this.unindex(entry),
    })
  }

  /** Fresh or not. */
  get(key: string): Entry<T> | undefined {
    return this.entries.get(key)
  }

  /** As `get`, but it does not protect the entry from eviction. */
  peek(key: string): Entry<T> | undefined {
    return this.entries.peek(key)
  }

  all(): Entry<T>[] {
    return this.entries.values()
  }

  isLoading(key: string): boolean {
    return this.pending.has(key)
  }

  delete(key: string): void {
    this.entries.delete(key)
  }

  purge(purge: Purge): void {
    if (purge === 'all') {
      for (const entry of this.entries.values()) expire(entry)
      for (const { purges } of this.pending.values()) purges.all = true
      return
    }
    for (const tag of purge) {
      for (const entry of this.byTag.get(tag) ?? []) expire(entry)
      for (const { purges } of this.pending.values()) purges.tags.add(tag)
    }
  }

  /** Leaves these entries fresh for a few seconds more, in which they can be refreshed. */
  purgeSoftly(tags: readonly string[]): void {
    const now = Date.now()
    for (const tag of tags) {
      for (const entry of this.byTag.get(tag) ?? []) expireSoon(entry, now)
      for (const { purges } of this.pending.values()) {
        if (!purges.softTags.has(tag)) purges.softTags.set(tag, now)
      }
    }
  }

  /** Loads and keeps a value. Simultaneous callers share one load, unless a purge outdates it. */
  async fill(key: string, load: () => Promise<Filled<T>>): Promise<Filled<T>> {
    const earlier = this.pending.get(key)
    if (earlier) {
      const filled = await earlier.result
      if (!isOutdated(filled, earlier.purges)) return filled
    }
    // A load that is pending by now began after this call did, so it is recent enough.
    const current = this.pending.get(key) ?? this.startLoad(key, load)
    return current.result
  }

  private startLoad(key: string, load: () => Promise<Filled<T>>): PendingLoad<T> {
    const purges: PurgesSeen = { tags: new Set(), all: false, softTags: new Map() }
    const loadedAt = Date.now()
    const result = load()
      .then((filled) => {
        this.store(key, filled, loadedAt, purges)
        return filled
      })
      .finally(() => this.pending.delete(key))
    const started = { result, purges }
    this.pending.set(key, started)
    return started
  }

  private store(key: string, filled: Filled<T>, loadedAt: number, purges: PurgesSeen): void {
    const { value, keep } = filled
    if (!keep) return
    const { tags, bytes, freshUntil, validUntil = Infinity, refreshAt = Infinity } = keep
    const usedAt = this.entries.peek(key)?.usedAt ?? 0
    const entry = { key, value, tags, bytes, freshUntil, validUntil, refreshAt, loadedAt, usedAt }

    // It is still the newest that the service has said, so it becomes the last good copy.
    if (isOutdated(filled, purges)) expire(entry)
    for (const [tag, purgedAt] of purges.softTags) {
      if (tags.includes(tag)) expireSoon(entry, purgedAt)
    }
    this.entries.set(key, entry)
  }

  private index(entry: Entry<T>): void {
    for (const tag of entry.tags) {
      const tagged = this.byTag.get(tag) ?? new Set()
      tagged.add(entry)
      this.byTag.set(tag, tagged)
    }
  }

  private unindex(entry: Entry<T>): void {
    for (const tag of entry.tags) {
      const tagged = this.byTag.get(tag)
      tagged?.delete(entry)
      if (tagged?.size === 0) this.byTag.delete(tag)
    }
  }
}
