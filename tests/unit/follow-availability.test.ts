// @vitest-environment happy-dom
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { followAvailability } from '#vetrina/components/product/follow-availability'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const pass = (seconds: number) => vi.advanceTimersByTimeAsync(seconds * 1000)

async function follow() {
  const ask = vi.fn<() => Promise<number | null>>().mockResolvedValue(3)
  const shown: (number | null)[] = []
  const stop = followAvailability(ask, (answer) => shown.push(answer))
  onTestFinished(stop)
  await pass(0)
  return { ask, shown, stop }
}

function setHidden(value: boolean): void {
  Object.defineProperty(document, 'hidden', { value, configurable: true })
  document.dispatchEvent(new Event('visibilitychange'))
}

it('renews an answer without a gap', async () => {
  const { ask, shown } = await follow()
  ask.mockResolvedValue(2)
  await pass(10)
  expect(shown).toEqual([3, 2])
})

it('takes an answer away when the next is late, and drops one that is old on arrival', async () => {
  const { ask, shown } = await follow()
  ask.mockImplementation(() => new Promise((resolve) => setTimeout(resolve, 9000, 2)))
  await pass(8)
  expect(shown).toEqual([3, null])
  await pass(8)
  expect(shown).not.toContain(2)
})

it('shows nothing after a failure, and asks less often then', async () => {
  const { ask, shown } = await follow()
  ask.mockRejectedValueOnce(new Error('offline'))
  await pass(30)
  expect(shown.at(-1)).toBeNull()
  expect(ask).toHaveBeenCalledTimes(2)
  await pass(6)
  expect(shown.at(-1)).toBe(3)
})

it('asks nothing out of sight, and at once on return', async () => {
  const { ask, shown } = await follow()
  setHidden(true)
  await pass(600)
  setHidden(false)
  await pass(0)
  expect(shown).toEqual([3, null, 3])
  expect(ask).toHaveBeenCalledTimes(2)
})

it('rests on a page that was left open, until the shopper moves', async () => {
  const { ask, shown } = await follow()
  await pass(310)
  ask.mockClear()
  await pass(600)
  expect(ask).not.toHaveBeenCalled()
  expect(shown.at(-1)).toBeNull()

  document.dispatchEvent(new Event('scroll'))
  await pass(0)
  expect(shown.at(-1)).toBe(3)
})

it('ends when it is stopped', async () => {
  const { ask, shown, stop } = await follow()
  stop()
  document.dispatchEvent(new Event('scroll'))
  await pass(60)
  expect(ask).toHaveBeenCalledOnce()
  expect(shown).toEqual([3, null])
})
