import fc from 'fast-check'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { SOFT_GRACE_MS, TaggedStore } from '#vetrina/server/lib/cache/tagged-store'
import type { Filled } from '#vetrina/server/lib/cache/tagged-store'
import { MAX_WITHDRAWALS, Withdrawals } from '#vetrina/server/lib/cache/withdrawals'
import type { Withdrawal } from '#vetrina/server/lib/cache/withdrawals'

const LIFETIME_MS = 20_000
const KEY = 'list'
const TAGS = ['product', 'catalog']

/** A list shows a product's price, and has members. Each counts the changes so far. */
interface Facts {
  price: number
  members: number
}

interface Page extends Facts {
  isStale: boolean
}

const STEPS = [
  'read',
  'refresh',
  'edit price',
  'add member',
  'purge all',
  'wait',
  'fail',
  'recover',
] as const

/** The two caches in front of a service, wired as the server wires them. */
class Site {
  readonly results = new TaggedStore<Facts>(1e6)
  readonly pages = new TaggedStore<Page>(1e6)
  readonly service: Facts = { price: 0, members: 0 }
  readonly memberAddedAt: number[] = []
  isUp = true
  failures = 0
  hasShownPage = false

  constructor(private readonly scheduler: fc.Scheduler) {}

  slowly<T>(value: T): Promise<T> {
    return this.scheduler.schedule(Promise.resolve(value))
  }

  async readResult(isRenewed: boolean): Promise<Filled<Facts>> {
    const cached = this.results.get(KEY)
    if (cached && cached.freshUntil > Date.now() && !isRenewed) {
      return { value: cached.value, keep: { tags: TAGS, bytes: 1, freshUntil: cached.freshUntil } }
    }
    return this.results.fill(KEY, async () => {
      if (!this.isUp) throw new Error('The service is down.')
      const value = await this.slowly({ ...this.service })
      return { value, keep: { tags: TAGS, bytes: 1, freshUntil: Date.now() + LIFETIME_MS } }
    })
  }

  async render(isRenewed: boolean): Promise<Filled<Page>> {
    try {
      const { value, keep } = await this.slowly(await this.readResult(isRenewed))
      return { value: { ...value, isStale: false }, keep }
    } catch (error) {
      this.failures += 1
      const copy = this.pages.get(KEY)
      if (!copy) throw error
      return { value: { ...copy.value, isStale: true } }
    }
  }

  freshPage(): Page | undefined {
    const entry = this.pages.get(KEY)
    return entry && entry.freshUntil > Date.now() ? entry.value : undefined
  }

  async read(): Promise<Page | undefined> {
    const fresh = this.freshPage()
    if (fresh) return fresh
    const filled = await this.pages.fill(KEY, () => this.render(false)).catch(() => undefined)
    return filled?.value
  }

  async checkRead(): Promise<void> {
    const { price } = this.service
    const dueMembers = this.memberAddedAt.filter((at) => at + SOFT_GRACE_MS <= Date.now()).length
    // A render that outlasts the grace is shared all the same, rather than waited for twice.
    const mayJoinRender = this.pages.isLoading(KEY) && !this.freshPage()
    const hadLastGoodCopy = this.hasShownPage
    const page = await this.read()

    if (hadLastGoodCopy) expect(page, 'the last good copy').toBeDefined()
    if (!page) return
    this.hasShownPage = true
    if (page.isStale) return expect(this.failures).toBeGreaterThan(0)
    expect(page.price).toBeGreaterThanOrEqual(price)
    if (!mayJoinRender) expect(page.members).toBeGreaterThanOrEqual(dueMembers)
  }
}

const ACTIONS: Record<(typeof STEPS)[number], (site: Site) => unknown> = {
  'read': (site) => site.checkRead(),
  'refresh': (site) => site.pages.fill(KEY, () => site.render(true)).catch(() => undefined),
  'edit price': (site) => {
    site.service.price += 1
    site.results.purge(['product'])
    site.pages.purge(['product'])
  },
  'add member': (site) => {
    site.service.members += 1
    site.memberAddedAt.push(Date.now())
    site.results.purge(['catalog'])
    site.pages.purgeSoftly(['catalog'])
  },
  'purge all': (site) => {
    site.results.purge('all')
    site.pages.purge('all')
  },
  'wait': () => vi.setSystemTime(Date.now() + 3000),
  'fail': (site) => Object.assign(site, { isUp: false }),
  'recover': (site) => Object.assign(site, { isUp: true }),
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers())

it('shows a purged price at once and a new member in time, and never loses the last good copy', async () => {
  const step = fc.constantFrom(...STEPS, 'read', 'read', 'wait')
  const steps = fc.array(step, { minLength: 10, maxLength: 40 })
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), steps, async (scheduler, names) => {
      const site = new Site(scheduler)
      const work = names.map((name) => site.slowly(name).then(() => ACTIONS[name](site)))
      await scheduler.waitFor(Promise.all(work))
    }),
    { seed: 20_261_225, numRuns: 1500 },
  )
})

it.each([
  ['read before it', 'gone', -1, true],
  ['read while the API may still lag', 'gone', 3000, true],
  ['read once the thing is back', 'gone', 60_000, false],
  ['of something else', 'other', -1, false],
])('after a withdrawal, a copy %s', (_, tag, afterMs, isForbidden) => {
  const withdrawals = new Withdrawals()
  withdrawals.add([['gone', Date.now()]])
  expect(withdrawals.forbids({ tags: [tag], loadedAt: Date.now() + afterMs })).toBe(isForbidden)
})

it('keeps a bounded number of withdrawals, and still forbids what it has dropped', () => {
  const withdrawals = new Withdrawals()
  const length = MAX_WITHDRAWALS + 5
  withdrawals.add(Array.from({ length }, (_, index): Withdrawal => [`t${index}`, Date.now()]))
  expect(withdrawals.all()).toHaveLength(MAX_WITHDRAWALS)
  expect(withdrawals.forbids({ tags: ['t0'], loadedAt: Date.now() - 1 })).toBe(true)
})
