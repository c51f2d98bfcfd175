import { LRUCache } from 'lru-cache'

/** Gives whether one more request with this key is within the limit of its window. */
export function rateLimit(limit: number, windowSeconds: number): (key: string) => boolean {
  const windows = new LRUCache<string, { count: number }>({
    max: 50_000,
    ttl: windowSeconds * 1000,
  })
  return (key) => {
    const window = windows.get(key) ?? { count: 0 }
    // Setting it again would restart the window.
    if (window.count === 0) windows.set(key, window)
    window.count += 1
    return window.count <= limit
  }
}
