import { LRUCache } from 'lru-cache'

/** New entries get this share of the bytes. Only a second request earns a place in the rest, so a flood of distinct keys evicts nothing popular. */
const PROBATION_SHARE = 0.3
const BYTES_PER_TAG = 60

export interface Entry<T> {
  value: T
  tags: string[]
  bytes: number
  /** In milliseconds since the epoch; 0 once purged. After it the entry is only a last good copy. */
  freshUntil: number
}

/** A purge names tags, or everything. */
export type Purge = readonly string[] | 'all'

export interface Filled<T> {
  value: T
  /** Absent when the value must not be kept. */
  keep?: Omit<Entry<T>, 'value'>
}

interface Flight<T> {
  result: Promise<Filled<T>>
  purged: Set<string>
  purgedAll: boolean
}

/** Tagged values, bounded in bytes. */
export class TaggedStore<T> {
  private readonly probation: LRUCache<string, Entry<T>>
  private readonly proven: LRUCache<string, Entry<T>>
  private readonly byTag = new Map<string, Set<Entry<T>>>()
  private readonly flights = new Map<string, Flight<T>>()

  constructor(maxBytes: number) {
    const segment = (share: number): LRUCache<string, Entry<T>> =>
      new LRUCache({
        maxSize: Math.floor(maxBytes * share),
        sizeCalculation: (entry, key) =>
          entry.bytes + 2 * key.length + entry.tags.length * BYTES_PER_TAG,
        onInsert: (entry) =>
          entry.tags.forEach((tag) =>
            this.byTag.set(tag, (this.byTag.get(tag) ?? new Set<Entry<T>>()).add(entry)),
          ),
        dispose: (entry) =>
          entry.tags.forEach(
            (tag) =>
              this.byTag.get(tag)?.delete(entry) &&
              !this.byTag.get(tag)!.size &&
              this.byTag.delete(tag),
          ),
      })
    this.probation = segment(PROBATION_SHARE)
    this.proven = segment(1 - PROBATION_SHARE)
  }

  /** Fresh or not. */
  get(key: string): Entry<T> | undefined {
    const proven = this.proven.get(key)
    if (proven) return proven
    const entry = this.probation.peek(key)
    if (entry && this.probation.delete(key)) this.proven.set(key, entry)
    return entry
  }

  delete(key: string): void {
    this.probation.delete(key)
    this.proven.delete(key)
  }

  purge(purge: Purge): void {
    const entries =
      purge === 'all'
        ? [...this.probation.values(), ...this.proven.values()]
        : purge.flatMap((tag) => [...(this.byTag.get(tag) ?? [])])
    for (const entry of entries) entry.freshUntil = 0
    for (const flight of this.flights.values()) {
      if (purge === 'all') flight.purgedAll = true
      else purge.forEach((tag) => flight.purged.add(tag))
    }
  }

  /** Loads and keeps a value. Simultaneous callers share one load, unless a purge has overtaken it. */
  async fill(key: string, load: () => Promise<Filled<T>>): Promise<Filled<T>> {
    const earlier = this.flights.get(key)
    if (earlier) {
      const filled = await earlier.result
      if (!this.isOvertaken(earlier, filled)) return filled
    }
    // Whatever is in flight by now began after this call did.
    return (this.flights.get(key) ?? this.launch(key, load)).result
  }

  private isOvertaken({ purged, purgedAll }: Flight<T>, { keep }: Filled<T>): boolean {
    return purgedAll || (!!purged.size && (!keep || keep.tags.some((tag) => purged.has(tag))))
  }

  private launch(key: string, load: () => Promise<Filled<T>>): Flight<T> {
    const result = load()
      .then((filled) => {
        if (!filled.keep) return filled
        // The older copy goes even so: the service may just have said that it is gone.
        if (this.isOvertaken(flight, filled)) this.delete(key)
        else
          (this.proven.has(key) ? this.proven : this.probation).set(key, {
            value: filled.value,
            ...filled.keep,
          })
        return filled
      })
      .finally(() => this.flights.delete(key))
    const flight: Flight<T> = { result, purged: new Set(), purgedAll: false }
    this.flights.set(key, flight)
    return flight
  }
}
