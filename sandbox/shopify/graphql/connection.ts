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

function identityOf(item: unknown): string {
  return String(typeof item === 'object' && item && 'id' in item ? item.id : '')
}

function readCursor(cursor: string): { id: string; index: number } {
  const [, index, id] = /^(\d{1,6}):(.*)$/.exec(Buffer.from(cursor, 'base64url').toString()) ?? []
  if (id === undefined)
    throw apiError('INVALID_CURSOR', 'Invalid cursor for current pagination sort.')
  return { id, index: Number(index) }
}

/** Where a cursor's item is now, so that a change between two pages skips and repeats nothing. */
function locate(items: readonly unknown[], cursor: string): { before: number; after: number } {
  const { id, index } = readCursor(cursor)
  const found =
    identityOf(items[index]) === id ? index : items.findIndex((item) => identityOf(item) === id)
  return found < 0 ? { before: index, after: index } : { before: found, after: found + 1 }
}

function checkPageSize({ first, last }: PageArgs): void {
  if (first == null && last == null) throw invalidArguments('you must provide one of first or last')
  if (first != null && last != null)
    throw invalidArguments('providing both first and last is not supported')
  const [name, size] = first == null ? ['last', last!] : ['first', first]
  if (size < 0) throw invalidArguments(`${name} cannot be negative.`)
  if (size > MAX_PAGE_SIZE)
    throw invalidArguments(
      `${name} cannot exceed ${MAX_PAGE_SIZE}. To query larger amounts of data, use pagination.`,
    )
}

/** One page of a list. Only the page's items become nodes. */
export function connection<T>(
  list: readonly T[],
  args: PageArgs,
  toNode: (item: T) => unknown = (item) => item,
): ApiObject {
  checkPageSize(args)
  const items = args.reverse ? list.toReversed() : list
  let start = args.after ? locate(items, args.after).after : 0
  let end = Math.min(items.length, args.before ? locate(items, args.before).before : Infinity)
  if (args.first != null) end = Math.min(end, start + args.first)
  else start = Math.max(start, end - args.last!)
  if (end > MAX_PAGED_ITEMS)
    throw invalidArguments(
      `Platform limit for pagination (${MAX_PAGED_ITEMS} items) exceeded by ${end - MAX_PAGED_ITEMS} items. Use filters to narrow the results.`,
    )

  const page = items.slice(start, end)
  const cursorAt = (index: number): string =>
    Buffer.from(`${index}:${identityOf(items[index])}`).toString('base64url')
  return {
    nodes: () => page.map((item) => toNode(item)),
    edges: () =>
      page.map((item, offset) => ({ cursor: cursorAt(start + offset), node: toNode(item) })),
    pageInfo: {
      hasNextPage: end < items.length,
      hasPreviousPage: start > 0,
      startCursor: page.length ? cursorAt(start) : null,
      endCursor: page.length ? cursorAt(end - 1) : null,
    },
  }
}

export function emptyConnection(args: PageArgs): ApiObject {
  return connection([], args)
}
