import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { RenderQueue } from '#vetrina/server/lib/cache/render-queue'
import type { RenderRefused, RenderRequest } from '#vetrina/server/lib/cache/render-queue'

const RENDER_MS = 100

let queue: RenderQueue
let started: string[]

/** Resolves to `done`, or to the reason for the refusal. */
function ask(key: string, more: Partial<RenderRequest> = {}, renderMs = RENDER_MS) {
  const request = { key, path: key, isUrgent: false, hasLeft: () => false, ...more }
  function render(): Promise<string> {
    started.push(key)
    return new Promise((resolve) => setTimeout(resolve, renderMs, 'done'))
  }
  return queue.run(request, render).catch((error: RenderRefused) => error.reason)
}

async function outcomes(asked: Promise<string>[]): Promise<string[]> {
  await vi.runAllTimersAsync()
  return Promise.all(asked)
}

beforeEach(() => {
  vi.useFakeTimers()
  queue = new RenderQueue({ running: 2, waiting: 2, waitMs: 1000 })
  started = []
})
afterEach(() => void vi.useRealTimers())

it('runs up to the cap, queues up to the bound, and refuses the rest at once', async () => {
  const asked = ['a', 'b', 'c', 'd'].map((key) => ask(key))
  expect(await ask('e')).toBe('render_queue')
  await vi.advanceTimersByTimeAsync(0)
  expect(started).toEqual(['a', 'b'])
  expect(await outcomes(asked)).toEqual(['done', 'done', 'done', 'done'])
})

it('gives all requests for one page one place', async () => {
  const asked = [...Array.from({ length: 50 }, () => ask('a')), ask('b')]
  expect(queue.waiting).toBe(0)
  expect(new Set(await outcomes(asked))).toEqual(new Set(['done']))
})

it('renders nothing for a client that has left, unless another waits for the same page', async () => {
  let isGone = false
  const leaving = { hasLeft: () => isGone }
  const asked = [ask('a'), ask('b'), ask('left', leaving), ask('both', leaving), ask('both')]
  isGone = true
  expect(await outcomes(asked)).toEqual(['done', 'done', 'client_left', 'done', 'done'])
  expect(started).not.toContain('left')
})

it('takes a page that was cached first, even when the queue is full', async () => {
  await outcomes([...['a', 'b', 'c', 'd'].map((key) => ask(key)), ask('home', { isUrgent: true })])
  expect(started).toEqual(['a', 'b', 'home', 'c', 'd'])
})

it('leaves room for other pages while one path hangs, and bounds the wait', async () => {
  const search = (terms: string) => ask(`/search?q=${terms}`, { path: '/search' }, 4000)
  const asked = [search('a'), search('b'), search('c'), ask('/product')]
  expect(await outcomes(asked)).toEqual(['done', 'render_wait', 'render_queue', 'done'])
})
