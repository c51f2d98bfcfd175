interface MapLike<Key, Value> {
  get: (key: Key) => Value | undefined
  set: (key: Key, value: Value) => unknown
}

/** The value stored under `key`. When there is none, it is created and stored first. */
export function getOrCreate<Key, Value>(
  map: MapLike<Key, Value>,
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  const existing = map.get(key)
  if (existing !== undefined) return existing
  const created = create()
  map.set(key, created)
  return created
}

/** A copy of an object with each value replaced. */
export function mapValues<From, To>(
  object: Record<string, From>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))
}

/** An object that has the same value under each key. */
export function fillKeys<Value>(keys: readonly string[], value: Value): Record<string, Value> {
  return Object.fromEntries(keys.map((key) => [key, value]))
}
