import type { ApiObject } from './api'
import { apiError, invalidArguments } from './errors'

const MAX_PAGE_SIZE = 250
export const MAX_PAGED_ITEMS = 25_000

export interface PageArgs {
  first?: number | null
  last?: number | null
  after?: string | null
  before?: string | null
  reverse?: boolean | null
}

export interface ListArgs extends PageArgs {
  query?: string | null
  sortKey?: string | null
}

/** A cursor holds its item's index and id. */
const CURSOR = /^(?<index>\d{1,6}):(?<id>.*)$/

function idOf(item: unknown): string {
  const hasId = typeof item === 'object' && item !== null && 'id' in item
  return hasId ? String(item.id) : ''
}

function cursorAt(items: readonly unknown[], index: number): string {
  return Buffer.from(`${index}:${idOf(items[index])}`).toString('base64url')
}

function readCursor(cursor: string): { id: string; index: number } {
  const text = Buffer.from(cursor, 'base64url').toString()
  const { id, index } = CURSOR.exec(text)?.groups ?? {}
  if (id === undefined) {
    throw apiError('INVALID_CURSOR', 'Invalid cursor for current pagination sort.')
  }
  return { id, index: Number(index) }
}

/**
 * The range that a cursor's item takes up now, so that a change between two pages skips and
 * repeats nothing. An item that is gone leaves an empty range where it was.
 */
function locate(items: readonly unknown[], cursor: string): { start: number; end: number } {
  const { id, index: oldIndex } = readCursor(cursor)
  const hasMoved = idOf(items[oldIndex]) !== id
  const index = hasMoved ? items.findIndex((item) => idOf(item) === id) : oldIndex
  if (index < 0) return { start: oldIndex, end: oldIndex }
  return { start: index, end: index + 1 }
}

function pageSizeOf({ first, last }: PageArgs): number {
  const size = first ?? last
  if (size == null) throw invalidArguments('you must provide one of first or last')
  if (first != null && last != null) {
    throw invalidArguments('providing both first and last is not supported')
  }
  const name = first == null ? 'last' : 'first'
  if (size < 0) throw invalidArguments(`${name} cannot be negative.`)
  if (size > MAX_PAGE_SIZE) {
    const advice = 'To query larger amounts of data, use pagination.'
    throw invalidArguments(`${name} cannot exceed ${MAX_PAGE_SIZE}. ${advice}`)
  }
  return size
}

function pageRange(items: readonly unknown[], args: PageArgs): { start: number; end: number } {
  const size = pageSizeOf(args)
  let start = 0
  let end = items.length
  if (args.after) start = locate(items, args.after).end
  if (args.before) end = Math.min(end, locate(items, args.before).start)

  if (args.first == null) start = Math.max(start, end - size)
  else end = Math.min(end, start + size)

  if (end > MAX_PAGED_ITEMS) {
    throw invalidArguments(
      `Platform limit for pagination (${MAX_PAGED_ITEMS} items) exceeded by ` +
        `${end - MAX_PAGED_ITEMS} items. Use filters to narrow the results.`,
    )
  }
  return { start, end }
}

/** One page of a list. Only the page's items become nodes. */
export function connection<T>(
  list: readonly T[],
  args: PageArgs,
  toNode: (item: T) => unknown = (item) => item,
): ApiObject {
  const items = args.reverse ? list.toReversed() : list
  const { start, end } = pageRange(items, args)
  const page = items.slice(start, end)
  const isEmpty = page.length === 0
  return {
    nodes: () => page.map((item) => toNode(item)),
    edges: () =>
      page.map((item, offset) => ({ cursor: cursorAt(items, start + offset), node: toNode(item) })),
    pageInfo: {
      hasNextPage: end < items.length,
      hasPreviousPage: start > 0,
      startCursor: isEmpty ? null : cursorAt(items, start),
      endCursor: isEmpty ? null : cursorAt(items, end - 1),
    },
  }
}

export function emptyConnection(args: PageArgs): ApiObject {
  return connection([], args)
}
