import type { Listing } from '#vetrina/shared/collection'
import { ServiceError } from '../../failures'
import { MAX_LIST_LENGTH, MAX_PAGE } from '../batches'
import type { ListPage, ListRequest } from './list'

/* Shopify pages by cursor and shoppers by number. This finds the one from the other. */

export const PAGE_SIZE = 24
/** How far one request reads into a list that anyone can make up: four calls. */
export const MAX_SCAN = 1000

export type Window = { first: number; after?: string } | { last: number; before: string }

export interface PageInfo {
  hasNextPage: boolean
  startCursor: string | null
  endCursor: string | null
}

export interface Position {
  id: string
  cursor: string
}

/** One cheap call for the next 250 positions of a list. */
export type ReadPositions = (after?: string) => Promise<{ positions: Position[]; hasMore: boolean }>

/** Reads a list from its start, until it has `count` positions or the list ends. */
export async function scan(
  readPositions: ReadPositions,
  count: number,
): Promise<{ positions: Position[]; isWhole: boolean }> {
  const positions: Position[] = []
  for (let asked = 0; asked < count; asked += MAX_PAGE) {
    const batch = await readPositions(positions.at(-1)?.cursor)
    positions.push(...batch.positions)
    if (!batch.hasMore) return { positions, isWhole: true }
  }
  return { positions, isWhole: false }
}

/** A connection of products has no total, so it is counted, up to a limit. */
export async function countPositions(readPositions: ReadPositions): Promise<Listing['total']> {
  const { positions, isWhole } = await scan(readPositions, MAX_SCAN)
  return { count: positions.length, exact: isWhole }
}

/** Shopify's own counts stop just past the longest list. */
export function reportedTotal(count: number): Listing['total'] {
  return { count: Math.min(count, MAX_LIST_LENGTH), exact: count <= MAX_LIST_LENGTH }
}

/** How many products come before a page. */
export function offsetOf(page: number): number {
  return (page - 1) * PAGE_SIZE
}

/** The last page of the longest list is short, and those past it hold nothing. */
function sizeOf(page: number): number {
  return Math.max(0, Math.min(PAGE_SIZE, MAX_LIST_LENGTH - offsetOf(page)))
}

type ReadWindow<Page> = (window: Window) => Promise<Page>

function windowAtCursor({ page, after, before }: ListRequest): Window | undefined {
  if (!sizeOf(page)) return undefined
  if (page === 1) return { first: PAGE_SIZE }
  if (after) return { first: sizeOf(page), after }
  return before ? { last: PAGE_SIZE, before } : undefined
}

/** The first page, or the one at the request's cursor. Null without a cursor that Shopify takes. */
export async function readAtCursor<Page>(
  request: ListRequest,
  readWindow: ReadWindow<Page>,
): Promise<Page | null> {
  const window = windowAtCursor(request)
  if (!window) return null
  try {
    return await readWindow(window)
  } catch (error) {
    const isRefusedCursor = request.page > 1 && error instanceof ServiceError && !error.transient
    if (isRefusedCursor) return null
    throw error
  }
}

interface Connection<Page> {
  readWindow: ReadWindow<Page>
  readPositions: ReadPositions
  /** The greatest offset that is found without a cursor. */
  reach: number
}

/** A page of a collection or of the catalog. Null when it is past the end, or out of reach. */
export async function readPage<Page>(
  request: ListRequest,
  { readWindow, readPositions, reach }: Connection<Page>,
): Promise<Page | null> {
  const atCursor = await readAtCursor(request, readWindow)
  if (atCursor) return atCursor

  const offset = offsetOf(request.page)
  if (offset > reach || !sizeOf(request.page)) return null
  const { positions } = await scan(readPositions, offset)
  const previous = positions[offset - 1]
  if (!previous) return null
  return readWindow({ first: sizeOf(request.page), after: previous.cursor })
}

type Neighbours = Pick<ListPage, 'hasNext' | 'before' | 'after'>

/** Links to pages whose offset is at most `nearOffset` are cheap to find, and carry no cursor. */
export function neighboursOf(page: number, pageInfo: PageInfo, nearOffset: number): Neighbours {
  const cursorFor = (neighbour: number, cursor: string | null): string | undefined =>
    cursor && offsetOf(neighbour) > nearOffset ? cursor : undefined
  return {
    hasNext: pageInfo.hasNextPage && sizeOf(page + 1) > 0,
    before: cursorFor(page - 1, pageInfo.startCursor),
    after: cursorFor(page + 1, pageInfo.endCursor),
  }
}

/** One page of a list whose ids are known. */
export function slicePage(ids: string[], page: number): { ids: string[]; hasNext: boolean } {
  const end = offsetOf(page + 1)
  return { ids: ids.slice(offsetOf(page), end), hasNext: end < ids.length }
}
