import { LRUCache } from 'lru-cache'

const PROBATION_SHARE = 0.3

interface Options<T> {
  maxBytes: number
  bytesOf: (value: T, key: string) => number
  onAdd: (value: T) => void
  onRemove: (value: T) => void
}

/**
 * A segmented LRU. A new entry starts in the small probation segment, and moves to the protected
 * one when it is read. A crawler that asks for many keys once each therefore evicts only other new
 * entries, never the popular ones.
 */
export class SegmentedLru<T extends object> {
  private readonly probation: LRUCache<string, T>
  private readonly protected: LRUCache<string, T>

  constructor({ maxBytes, bytesOf, onAdd, onRemove }: Options<T>) {
    const segment = (share: number): LRUCache<string, T> =>
      new LRUCache({
        maxSize: Math.floor(maxBytes * share),
        sizeCalculation: bytesOf,
        onInsert: onAdd,
        dispose: onRemove,
      })
    this.probation = segment(PROBATION_SHARE)
    this.protected = segment(1 - PROBATION_SHARE)
  }

  get(key: string): T | undefined {
    const popular = this.protected.get(key)
    if (popular) return popular

    const value = this.probation.peek(key)
    if (!value) return undefined
    this.probation.delete(key)
    this.protected.set(key, value)
    return value
  }

  /** Reads without counting as a use. */
  peek(key: string): T | undefined {
    return this.protected.peek(key) ?? this.probation.peek(key)
  }

  /** A key that is replaced stays in its segment. */
  set(key: string, value: T): void {
    const segment = this.protected.has(key) ? this.protected : this.probation
    segment.set(key, value)
  }

  delete(key: string): void {
    this.probation.delete(key)
    this.protected.delete(key)
  }

  values(): T[] {
    return [...this.probation.values(), ...this.protected.values()]
  }
}
