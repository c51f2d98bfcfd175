import { SegmentedLru } from './segmented-lru'

const BYTES_PER_TAG = 60

export interface Entry<T> {
  value: T
  tags: string[]
  bytes: number
  /** Milliseconds since the epoch; 0 once purged. After it the entry is only a last good copy. */
  freshUntil: number
}

/** A purge names tags, or everything. */
export type Purge = readonly string[] | 'all'

export interface Filled<T> {
  value: T
  /** Absent when the value must not be kept. */
  keep?: Omit<Entry<T>, 'value'>
}

/** What was purged while a value was loading. */
interface PurgesSeen {
  tags: Set<string>
  all: boolean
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

  delete(key: string): void {
    this.entries.delete(key)
  }

  purge(purge: Purge): void {
    if (purge === 'all') {
      for (const entry of this.entries.values()) entry.freshUntil = 0
      for (const { purges } of this.pending.values()) purges.all = true
      return
    }
    for (const tag of purge) {
      for (const entry of this.byTag.get(tag) ?? []) entry.freshUntil = 0
      for (const { purges } of this.pending.values()) purges.tags.add(tag)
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
    const purges: PurgesSeen = { tags: new Set(), all: false }
    const result = load()
      .then((filled) => {
        this.store(key, filled, purges)
        return filled
      })
      .finally(() => this.pending.delete(key))
    const started = { result, purges }
    this.pending.set(key, started)
    return started
  }

  private store(key: string, filled: Filled<T>, purges: PurgesSeen): void {
    if (!filled.keep) return
    // The older copy goes even so: the service may just have said that it is gone.
    if (isOutdated(filled, purges)) this.entries.delete(key)
    else this.entries.set(key, { value: filled.value, ...filled.keep })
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
