import { isDeepStrictEqual } from 'node:util'

type Plain = Record<string, unknown>

const isPlain = (value: unknown): value is Plain =>
  !!value && typeof value === 'object' && !Array.isArray(value)

/** What makes two list entries the same one: a choice's value, an add-on's plugin, an event's subject. */
function identity(entry: unknown): unknown {
  return isPlain(entry) ? (entry.value ?? entry.id ?? entry.entity_type ?? entry) : entry
}

function mergeLists(existing: unknown[], wanted: unknown[]): unknown[] {
  const counterpart = (list: unknown[], entry: unknown): unknown =>
    list.find((other) => isDeepStrictEqual(identity(other), identity(entry)))
  return [
    ...existing.map((entry) => merge(entry, counterpart(wanted, entry))),
    ...wanted.filter((entry) => counterpart(existing, entry) === undefined),
  ]
}

/** Validators that take one of two keys, and never both. */
const ALTERNATIVES = [
  ['predefined_pattern', 'custom_pattern'],
  ['predefined_list', 'extensions'],
]

/** `wanted` laid over `existing`, keeping every key and list entry that a team, or DatoCMS itself, has added. */
export function merge<T>(existing: unknown, wanted: T): T {
  if (wanted === undefined) return existing as T
  if (Array.isArray(existing) && Array.isArray(wanted)) return mergeLists(existing, wanted) as T
  if (!isPlain(existing) || !isPlain(wanted)) return wanted
  if (ALTERNATIVES.some((keys) => keys.every((key) => existing[key] ?? wanted[key])))
    return existing as T
  const laidOver = Object.entries(wanted)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, merge(existing[key], value)])
  return { ...existing, ...Object.fromEntries(laidOver) }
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

/** Names the changes for a line of the plan. Empty when there are none. */
export function changedNames(changes: object): string {
  return Object.keys(changes)
    .map((key) => key.replaceAll('_', ' '))
    .join(', ')
}
