import { expect, it } from 'vitest'
import { purgeHere } from '#vetrina/server/lib/cache/process-caches'
import { ContentIndex, indexesRefreshed } from '#vetrina/server/lib/content/content-index'
import { ServiceError } from '#vetrina/server/lib/failures'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { callService } from '#vetrina/server/lib/services/call'

it('an outdated index gives what it holds, and fails rather than deny what may be new', async () => {
  let slugs: string[] | undefined = ['care']
  async function send() {
    if (!slugs) throw new ServiceError('datocms', 'HTTP 500', true)
    return { value: slugs, tags: ['list'] }
  }
  const index = new ContentIndex<string, string>({
    name: 'slugs',
    read: () => callService({ service: 'datocms', name: 'L', key: 'L', repeatable: false, send }),
    entriesOf: (slug) => [[slug, slug]],
  })
  const lookUp = (slug: string): Promise<string[]> =>
    runInScope(createScope(), async () => {
      const find = await index.open({ mustKnow: true })
      return find(slug)
    })
  expect(await lookUp('new')).toEqual([])

  slugs = undefined
  purgeHere(['list'])
  await indexesRefreshed()
  expect(await lookUp('care')).toEqual(['care'])
  // A view answers a `ServiceError` with 503.
  await expect(lookUp('new')).rejects.toBeInstanceOf(ServiceError)

  slugs = ['care', 'new']
  expect(await lookUp('new')).toEqual(['new'])
})
