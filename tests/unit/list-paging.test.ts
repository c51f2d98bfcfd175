import { expect, it, vi } from 'vitest'
import { NO_FILTERS } from '#vetrina/server/lib/commerce/lists/filters'
import {
  countPositions,
  MAX_SCAN,
  neighboursOf,
  readPage,
} from '#vetrina/server/lib/commerce/lists/paging'
import type { Window } from '#vetrina/server/lib/commerce/lists/paging'
import { ServiceError } from '#vetrina/server/lib/failures'
import { pagingOf } from '#vetrina/server/lib/views/listing-address'

const PLAIN = { filtering: NO_FILTERS, sort: 'featured' } as const

/** A list whose cursors are the numbers of its products, from 1. A page is its window. */
function connection(length: number, reach = 25_000) {
  const readPositions = vi.fn(async (after = '0') => {
    const start = Number(after)
    const size = Math.min(250, length - start)
    const positions = Array.from({ length: size }, (_, index) => {
      const number = String(start + index + 1)
      return { id: number, cursor: number }
    })
    return { positions, hasMore: start + size < length }
  })
  async function readWindow(window: Window) {
    const cursor = 'after' in window ? window.after : undefined
    if (cursor === 'refused') throw new ServiceError('shopify', 'Invalid cursor', false)
    if (cursor === 'outage') throw new ServiceError('shopify', 'HTTP 503', true)
    return window
  }
  return { readPositions, readWindow, reach }
}

it.each([
  [{ page: 1, after: 'ignored' }, { first: 24 }, 0],
  [{ page: 2 }, { first: 24, after: '24' }, 1],
  [{ page: 12 }, { first: 24, after: '264' }, 2],
  [{ page: 12, after: 'x' }, { first: 24, after: 'x' }, 0],
  [{ page: 12, before: 'x' }, { last: 24, before: 'x' }, 0],
  [{ page: 2, after: 'refused' }, { first: 24, after: '24' }, 1],
  [{ page: 40 }, null, 2],
  [{ page: 1042, after: 'x' }, { first: 16, after: 'x' }, 0],
  [{ page: 1043, after: 'x' }, null, 0],
])('reads %j of 300 products as %j, after %i scans', async (request, window, scans) => {
  const list = connection(300)
  expect(await readPage({ ...PLAIN, ...request }, list)).toEqual(window)
  expect(list.readPositions).toHaveBeenCalledTimes(scans)
})

it('spends nothing on a page that is out of reach', async () => {
  const list = connection(5000, MAX_SCAN)
  expect(await readPage({ ...PLAIN, page: 101 }, list)).toBeNull()
  expect(list.readPositions).not.toHaveBeenCalled()
})

it('does not take an outage for a bad cursor', async () => {
  const request = { ...PLAIN, page: 2, after: 'outage' }
  await expect(readPage(request, connection(300))).rejects.toThrow('HTTP 503')
})

it.each([
  [0, { count: 0, exact: true }],
  [1000, { count: 1000, exact: true }],
  [5000, { count: 1000, exact: false }],
])('counts %i products as %j', async (length, total) => {
  expect(await countPositions(connection(length).readPositions)).toEqual(total)
})

it.each([
  [2, '/all', '/all?page=3'],
  [11, '/all?page=10', '/all?page=12&after=end'],
  [13, '/all?page=12&before=start', '/all?page=14&after=end'],
])('links from page %i to %s and %s', (page, previous, next) => {
  const pageInfo = { hasNextPage: true, startCursor: 'start', endCursor: 'end' }
  const found = { total: { count: 400, exact: true }, ...neighboursOf(page, pageInfo, 250) }
  expect(pagingOf('/all', PLAIN, page, found)).toEqual({ page, pages: 17, previous, next })
})
