import fc from 'fast-check'
import { expect, it } from 'vitest'
import { TaggedStore } from '#vetrina/server/lib/cache/tagged-store'

const kept = <T>(value: T, tags: string[], bytes = 10) => ({
  value,
  keep: { tags, bytes, freshUntil: Infinity },
})

async function read<T>(
  store: TaggedStore<T>,
  key: string,
  load: () => Promise<ReturnType<typeof kept<T>>>,
) {
  const entry = store.get(key)
  return entry && entry.freshUntil > 0 ? entry.value : (await store.fill(key, load)).value
}

it('never returns a value older than a finished purge, however reads, slow renders, changes and purges interleave', async () => {
  const step = fc.record({
    kind: fc.constantFrom('read', 'read', 'change', 'purge', 'purge all'),
    product: fc.constantFrom('a', 'b'),
  })
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.array(step, { minLength: 5, maxLength: 30 }),
      async (scheduler, steps) => {
        const [results, pages] = [new TaggedStore<number>(1e6), new TaggedStore<number>(1e6)]
        const [service, purged] = [
          { a: 0, b: 0 },
          { a: 0, b: 0 },
        ]
        const slowly = <T>(value: T) => scheduler.schedule(Promise.resolve(value))
        const work = steps.map(({ kind, product }) =>
          slowly(null).then(async () => {
            if (kind === 'change') return void service[product]++
            if (kind !== 'read') {
              for (const store of [results, pages])
                store.purge(kind === 'purge' ? [product] : 'all')
              return void Object.assign(
                purged,
                kind === 'purge' ? { [product]: service[product] } : service,
              )
            }
            const oldestAllowed = purged[product]
            const shown = await read(pages, product, async () =>
              kept(
                await slowly(
                  await read(results, product, async () =>
                    kept(await slowly(service[product]), [product]),
                  ),
                ),
                [product],
              ),
            )
            expect(shown).toBeGreaterThanOrEqual(oldestAllowed)
          }),
        )
        await scheduler.waitFor(Promise.all(work))
      },
    ),
    { seed: 20_261_225, numRuns: 400 },
  )
})

it('keeps a popular entry through a flood of distinct keys, and stays within its bytes', async () => {
  const store = new TaggedStore<string>(100_000)
  for (const _ of [1, 2]) await read(store, 'popular', async () => kept('page', ['tag'], 1000))
  const keys = Array.from({ length: 2000 }, (_, index) => `flood ${index}`)
  for (const key of keys) await read(store, key, async () => kept('page', [key], 1000))
  expect(store.get('popular')?.value).toBe('page')
  expect(keys.filter((key) => store.get(key)).length).toBeLessThan(100)
})
