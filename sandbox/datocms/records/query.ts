import type { Environment } from '../environment'
import { camelCase } from '../ids'
import type { Content, Field, Item, Values, Version } from '../types'
import { statusOf } from './serialize'
import { blocksIn, emptyValue, localesOf, plainTextOf } from './walk'

/** A record in the version that a caller sees. */
export interface Seen extends Content {
  item: Item
  version: Version
}

export type Filter = Record<string, unknown>

export const seen = (item: Item, version: Version): Seen => ({
  id: item.id,
  typeId: item.typeId,
  values: version.values,
  item,
  version,
})

export const META: Record<string, (record: Seen, environment: Environment) => unknown> = {
  id: ({ id }) => id,
  parent: ({ item }) => item.parentId,
  position: ({ item }) => item.position,
  _createdAt: ({ item }) => item.createdAt,
  _updatedAt: ({ version }) => version.at,
  _publishedAt: ({ item }) => item.published?.at ?? null,
  _firstPublishedAt: ({ item }) => item.firstPublishedAt,
  _publicationScheduledAt: ({ item }) => item.publishAt?.time ?? null,
  _unpublishingScheduledAt: ({ item }) => item.unpublishAt?.time ?? null,
  _status: ({ item }) => statusOf(item),
  _isValid: ({ version }) => version.valid,
  _locales: (record, environment) => localesOf(environment, record),
}

const TIME = /^\d{4}-\d\d-\d\dT/
const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && !value.length)
const listOf = (value: unknown): unknown[] => [value ?? []].flat()

/** Times are compared to the minute. */
function order(value: unknown, operand: unknown): number {
  if (typeof value === 'string' && TIME.test(value))
    return Math.floor(Date.parse(value) / 60_000) - Math.floor(Date.parse(String(operand)) / 60_000)
  if (typeof value === 'number') return value - Number(operand)
  return String(value) === String(operand) ? 0 : String(value) < String(operand) ? -1 : 1
}

function matches(
  value: unknown,
  { pattern, caseSensitive = false, regexp = true }: Filter,
): boolean {
  return new RegExp(
    regexp ? String(pattern) : String(pattern).replace(/[^\w\s]/g, '\\$&'),
    caseSensitive ? '' : 'i',
  ).test(String(value ?? ''))
}

const isTrue = (operand: unknown): boolean => String(operand) === 'true'
const shares = (value: unknown, operand: unknown): boolean =>
  listOf(value).some((entry) => listOf(operand).includes(entry))

const OPERATORS: Record<string, (value: unknown, operand: unknown) => boolean> = {
  eq: (value, operand) =>
    operand == null || value == null
      ? isEmpty(value) && operand == null
      : order(value, operand) === 0,
  neq: (value, operand) => !OPERATORS.eq!(value, operand),
  in: shares,
  anyIn: shares,
  notIn: (value, operand) => !shares(value, operand),
  allIn: (value, operand) => listOf(operand).every((entry) => listOf(value).includes(entry)),
  gt: (value, operand) => value != null && order(value, operand) > 0,
  gte: (value, operand) => value != null && order(value, operand) >= 0,
  lt: (value, operand) => value != null && order(value, operand) < 0,
  lte: (value, operand) => value != null && order(value, operand) <= 0,
  exists: (value, operand) =>
    (value != null && !(Array.isArray(value) && !value.length)) === isTrue(operand),
  isBlank: (value, operand) => isEmpty(value) === isTrue(operand),
  isPresent: (value, operand) => isEmpty(value) !== isTrue(operand),
  matches: (value, operand) => matches(value, operand as Filter),
  notMatches: (value, operand) => !matches(value, operand as Filter),
}

function valueIn(field: Field, values: Values, locale: string): unknown {
  const stored = values[field.id]
  return (
    (field.attributes.localized ? (stored as Values | undefined)?.[locale] : stored) ??
    emptyValue(field)
  )
}

/** Filters and sorts records for both APIs. Names are in camel case. */
export class RecordQuery {
  /** The ids of the fields that it has looked at, and `meta`. */
  readonly used = new Set<string>()

  constructor(
    private readonly environment: Environment,
    private readonly typeId: string,
    private readonly locale: string,
  ) {}

  run(records: Seen[], filter: Filter | null | undefined, orderBy: string[]): Seen[] {
    const test = this.compile(this.typeId, filter ?? {})
    const keys = orderBy.map((entry) => ({
      read: this.reader(this.typeId, entry.replace(/_(?:ASC|DESC)$/, '')),
      sign: entry.endsWith('_DESC') ? -1 : 1,
    }))
    const compare = (a: unknown, b: unknown): number =>
      a === b ? 0 : a == null ? 1 : b == null ? -1 : (a as string) < (b as string) ? -1 : 1
    return records
      .filter(test)
      .sort((a, b) =>
        keys.reduce((result, { read, sign }) => result || sign * compare(read(a), read(b)), 0),
      )
  }

  private field(typeId: string, name: string): Field | undefined {
    const field = this.environment
      .fieldsOf(typeId)
      .find(({ attributes }) => camelCase(attributes.api_key) === name)
    if (!field && !META[name])
      throw new RangeError(`There is no field "${name}" to filter or sort by.`)
    // The id, the tree and the creation time change only with a list's members.
    if (field) this.used.add(field.id)
    else if (name === '_locales')
      this.environment
        .fieldsOf(typeId)
        .filter((other) => other.attributes.localized)
        .slice(0, 1)
        .forEach(({ id }) => this.used.add(id))
    else if (!['id', 'parent', 'position', '_createdAt', '_firstPublishedAt'].includes(name))
      this.used.add('meta')
    return field
  }

  private reader(typeId: string, name: string): (record: Content) => unknown {
    const field = this.field(typeId, name)
    return (record) =>
      field
        ? valueIn(field, record.values, this.locale)
        : META[name]!(record as Seen, this.environment)
  }

  private compile(typeId: string, filter: Filter): (record: Content) => boolean {
    const tests = Object.entries(filter)
      .filter(([, conditions]) => conditions != null)
      .map(([name, conditions]): ((record: Content) => boolean) => {
        if (name === 'AND' || name === 'OR') {
          const parts = (conditions as Filter[]).map((part) => this.compile(typeId, part))
          return (record) => parts[name === 'AND' ? 'every' : 'some']((part) => part(record))
        }
        const [read, test] = [
          this.reader(typeId, name),
          this.conditions(this.field(typeId, name), conditions as Filter),
        ]
        return (record) => test(read(record))
      })
    return (record) => tests.every((test) => test(record))
  }

  private conditions(field: Field | undefined, conditions: Filter): (value: unknown) => boolean {
    const type = field?.attributes.field_type
    const comparable = (value: unknown): unknown => {
      if (type === 'structured_text') return value && plainTextOf(value)
      return type === 'file' || type === 'gallery'
        ? listOf(value).map((file) => (file as Filter).upload_id)
        : value
    }
    const tests = Object.entries(conditions)
      .filter(([, operand]) => operand !== undefined)
      .map(([name, operand]): ((value: unknown) => boolean) => {
        if (name === 'value' || name === 'blocks')
          return this.conditions(
            name === 'value' ? field : { ...field!, meta: { blocksOnly: true } },
            operand as Filter,
          )
        if (name === 'any' || name === 'containsAny')
          return this.deep(field!, name, operand as Filter)
        const operator = OPERATORS[camelCase(name)]
        if (!operator) throw new RangeError(`There is no operator "${name}".`)
        return (value) =>
          operator(field?.meta?.blocksOnly ? blocksIn(field, value) : comparable(value), operand)
      })
    return (value) => tests.every((test) => test(value))
  }

  private deep(
    field: Field,
    kind: 'any' | 'containsAny',
    byBlock: Filter,
  ): (value: unknown) => boolean {
    const tests = Object.entries(byBlock).map(([name, operand]) => {
      const typeId = this.environment.itemTypes
        .all()
        .find(({ attributes }) => camelCase(attributes.api_key) === name)!.id
      const test = kind === 'any' ? this.compile(typeId, operand as Filter) : () => true
      return (blocks: Content[]) =>
        blocks.some((block) => block.typeId === typeId && test(block)) === (operand !== false)
    })
    return (value) => tests.every((test) => test(blocksIn(field, value)))
  }
}
