import { isDeepStrictEqual } from 'node:util'

type PlainObject = Record<string, unknown>

/** Validators that take one of two keys, and never both. */
const EXCLUSIVE_KEYS = [
  ['predefined_pattern', 'custom_pattern'],
  ['predefined_list', 'extensions'],
]

function isPlainObject(value: unknown): value is PlainObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/**
 * What makes two list entries the same one: a choice's value, an add-on's plugin, an event's
 * subject.
 */
function identity(entry: unknown): unknown {
  if (!isPlainObject(entry)) return entry
  return entry.value ?? entry.id ?? entry.entity_type ?? entry
}

function findSame(list: unknown[], entry: unknown): unknown {
  return list.find((other) => isDeepStrictEqual(identity(other), identity(entry)))
}

function mergeLists(existing: unknown[], wanted: unknown[]): unknown[] {
  const kept = existing.map((entry) => merge(entry, findSame(wanted, entry)))
  const added = wanted.filter((entry) => findSame(existing, entry) === undefined)
  return [...kept, ...added]
}

function mergeObjects(existing: PlainObject, wanted: PlainObject): PlainObject {
  const wouldHaveBoth = EXCLUSIVE_KEYS.some((pair) =>
    pair.every((key) => existing[key] ?? wanted[key]),
  )
  if (wouldHaveBoth) return existing

  const merged = { ...existing }
  for (const [key, value] of Object.entries(wanted)) {
    if (value !== undefined) merged[key] = merge(existing[key], value)
  }
  return merged
}

/**
 * `wanted` laid over `existing`, keeping every key and list entry that a team, or DatoCMS itself,
 * has added.
 */
export function merge<T>(existing: unknown, wanted: T): T {
  if (wanted === undefined) return existing as T
  if (Array.isArray(existing) && Array.isArray(wanted)) return mergeLists(existing, wanted) as T
  if (isPlainObject(existing) && isPlainObject(wanted)) return mergeObjects(existing, wanted) as T
  return wanted
}

/** The attributes of `wanted` that `existing` does not have already. */
export function differences<T extends object>(existing: object, wanted: T): Partial<T> {
  const differing = Object.entries(wanted).filter(
    ([key, value]) => value !== undefined && !isDeepStrictEqual(Reflect.get(existing, key), value),
  )
  return Object.fromEntries(differing) as Partial<T>
}

/** The attributes to send so that `existing` holds all of `wanted`, and loses nothing. */
export function additions<T extends object>(existing: object, wanted: T): Partial<T> {
  return differences(existing, merge(existing, wanted))
}

export function hasChanges(changes: object): boolean {
  return Object.keys(changes).length > 0
}

/** Names the changes for a line of the plan. */
export function changedNames(changes: object): string {
  return Object.keys(changes)
    .map((key) => key.replaceAll('_', ' '))
    .join(', ')
}
