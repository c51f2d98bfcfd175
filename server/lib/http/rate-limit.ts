import { LRUCache } from 'lru-cache'

/** Gives whether one more request with this key is within the limit of its window. */
export function rateLimit(limit: number, windowSeconds: number): (key: string) => boolean {
  const windows = new LRUCache<string, { count: number }>({
    max: 50_000,
    ttl: windowSeconds * 1000,
  })
  return (key) => {
    const window = windows.get(key) ?? { count: 0 }
    if (!window.count) windows.set(key, window)
    return ++window.count <= limit
  }
}
