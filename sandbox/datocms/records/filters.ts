import { camelCase } from '../names'
import { isEmpty, toList } from './field-values'

/** By field name, its conditions; and under `AND` or `OR`, a list of further filters. */
export type Filter = Record<string, unknown>
/** By operator, its operand: `{ gt: 1, lt: 5 }`. */
export type Conditions = Record<string, unknown>
export type Predicate<Subject> = (subject: Subject) => boolean

type Operator = (value: unknown, operand: unknown) => boolean

const DATE_TIME = /^\d{4}-\d\d-\d\dT/

function toMinute(time: unknown): number {
  return Math.floor(Date.parse(String(time)) / 60_000)
}

function compareAscending(left: string | number, right: string | number): number {
  if (left === right) return 0
  return left < right ? -1 : 1
}

/** Below zero when the value comes first. Times are compared to the minute. */
function compareToOperand(value: unknown, operand: unknown): number {
  const isTime = typeof value === 'string' && DATE_TIME.test(value)
  if (isTime) return toMinute(value) - toMinute(operand)
  if (typeof value === 'number') return value - Number(operand)
  return compareAscending(String(value), String(operand))
}

function equals(value: unknown, operand: unknown): boolean {
  if (operand == null) return isEmpty(value)
  return value != null && compareToOperand(value, operand) === 0
}

function matches(value: unknown, operand: unknown): boolean {
  const { pattern, caseSensitive = false, regexp = true } = operand as Record<string, unknown>
  const source = regexp ? String(pattern) : String(pattern).replace(/[^\w\s]/g, '\\$&')
  return new RegExp(source, caseSensitive ? '' : 'i').test(String(value ?? ''))
}

function overlaps(value: unknown, operand: unknown): boolean {
  const wanted = toList(operand)
  return toList(value).some((entry) => wanted.includes(entry))
}

function containsAll(value: unknown, operand: unknown): boolean {
  const entries = toList(value)
  return toList(operand).every((wanted) => entries.includes(wanted))
}

/** The Management API's operands come from a query string, so they are text. */
function isTrue(operand: unknown): boolean {
  return String(operand) === 'true'
}

const OPERATORS: Record<string, Operator> = {
  eq: equals,
  neq: (value, operand) => !equals(value, operand),
  in: overlaps,
  anyIn: overlaps,
  notIn: (value, operand) => !overlaps(value, operand),
  allIn: containsAll,
  gt: (value, operand) => value != null && compareToOperand(value, operand) > 0,
  gte: (value, operand) => value != null && compareToOperand(value, operand) >= 0,
  lt: (value, operand) => value != null && compareToOperand(value, operand) < 0,
  lte: (value, operand) => value != null && compareToOperand(value, operand) <= 0,
  exists: (value, operand) => Boolean(toList(value).length) === isTrue(operand),
  isBlank: (value, operand) => isEmpty(value) === isTrue(operand),
  isPresent: (value, operand) => isEmpty(value) !== isTrue(operand),
  matches,
  notMatches: (value, operand) => !matches(value, operand),
}

export function allOf<Subject>(predicates: Predicate<Subject>[]): Predicate<Subject> {
  return (subject) => predicates.every((predicate) => predicate(subject))
}

function anyOf<Subject>(predicates: Predicate<Subject>[]): Predicate<Subject> {
  return (subject) => predicates.some((predicate) => predicate(subject))
}

/** Whether a value meets all the conditions. An unknown operator is a `RangeError`. */
export function compileConditions(conditions: Conditions): Predicate<unknown> {
  const given = Object.entries(conditions).filter(([, operand]) => operand !== undefined)
  const predicates = given.map(([name, operand]) => {
    const operator = OPERATORS[camelCase(name)]
    if (!operator) throw new RangeError(`There is no operator "${name}".`)
    return (value: unknown) => operator(value, operand)
  })
  return allOf(predicates)
}

/** Handles `AND` and `OR`, and leaves each field's conditions to `compileField`. */
export function compileFilter<Row>(
  filter: Filter,
  compileField: (name: string, conditions: Conditions) => Predicate<Row>,
): Predicate<Row> {
  const given = Object.entries(filter).filter(([, conditions]) => conditions != null)
  const predicates = given.map(([name, conditions]) => {
    if (name !== 'AND' && name !== 'OR') return compileField(name, conditions as Conditions)
    const parts = (conditions as Filter[]).map((part) => compileFilter(part, compileField))
    return name === 'AND' ? allOf(parts) : anyOf(parts)
  })
  return allOf(predicates)
}

function compareNullsLast(left: unknown, right: unknown): number {
  if (left === right) return 0
  if (left == null) return 1
  if (right == null) return -1
  return compareAscending(left as string | number, right as string | number)
}

/** Sorts by keys such as `title_ASC`. `getterFor` says how to read the named value from a row. */
export function sortRows<Row>(
  rows: Row[],
  orderBy: string[],
  getterFor: (name: string) => (row: Row) => unknown,
): Row[] {
  const keys = orderBy.map((key) => ({
    valueOf: getterFor(key.replace(/_(?:ASC|DESC)$/, '')),
    direction: key.endsWith('_DESC') ? -1 : 1,
  }))
  return rows.toSorted((left, right) => {
    for (const { valueOf, direction } of keys) {
      const order = compareNullsLast(valueOf(left), valueOf(right))
      if (order) return order * direction
    }
    return 0
  })
}
