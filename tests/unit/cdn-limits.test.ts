import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { cdnHeaders } from '#vetrina/server/lib/cache/cdn'
import { netlifyVariation } from '#vetrina/server/lib/cache/netlify-vary'
import { purge, purgeNowAndLater } from '#vetrina/server/lib/cache/purge'
import { noteBuildPreset } from '#vetrina/server/lib/hosting'

let purged: { tag: string; at: number }[]

const numbered = (prefix: string, length: number) =>
  Array.from({ length }, (_, index) => `${prefix}${index}`)

function cdnTagsOf(host: string, tags: string[]): string[] {
  const headers = cdnHeaders({ url: '/', status: 200, tags, seconds: 300 })
  return headers[`${host}-cache-tag`].split(',')
}

function isDropped(host: string, tags: string[]): boolean {
  const cdnTags = cdnTagsOf(host, tags)
  return purged.some(({ tag }) => cdnTags.includes(tag))
}

beforeEach(() => {
  vi.useFakeTimers()
  vi.stubEnv('NUXT_CDN_TOKEN', 'token')
  vi.stubEnv('NUXT_CDN_SITE', 'site')
  purged = []
  vi.stubGlobal('fetch', async (_url: string, init: { body: string }) => {
    const body = JSON.parse(init.body)
    for (const tag of body.cache_tags ?? body.tags) purged.push({ tag, at: Date.now() })
    return new Response('{}')
  })
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
})

it('purges no tag more than twice in five seconds on Netlify, and lists after the last edit', async () => {
  noteBuildPreset('netlify')
  const webhooks: Promise<void>[] = []
  let lastEditAt = 0
  for (const product of numbered('Product/', 300)) {
    lastEditAt = Date.now()
    webhooks.push(purgeNowAndLater([product, 'catalog']))
    await vi.advanceTimersByTimeAsync(40)
  }
  await vi.advanceTimersByTimeAsync(3000)
  await Promise.all(webhooks)

  const inWindowOf = (first: (typeof purged)[number]) =>
    purged.filter(({ tag, at }) => tag === first.tag && at >= first.at && at <= first.at + 5000)
  expect(Math.max(...purged.map((first) => inWindowOf(first).length))).toBe(2)
  const [, listTag] = cdnTagsOf('netlify', ['catalog'])
  expect(purged.findLast(({ tag }) => tag === listTag)?.at).toBeGreaterThan(lastEditAt)
  expect(isDropped('netlify', numbered('Product/', 600))).toBe(true)
  expect(isDropped('netlify', ['Product/other'])).toBe(false)
})

it.each([35, 300])('drops only what has one of %i tags on Vercel', async (count) => {
  noteBuildPreset('vercel')
  await purge(numbered('d:', count))
  expect(isDropped('vercel', ['d:34'])).toBe(true)
  expect(isDropped('vercel', ['d:0', ...numbered('other', 200)])).toBe(true)
  expect(isDropped('vercel', numbered('other', 100))).toBe(false)
})

describe("Netlify's cache key", () => {
  const NAMED = 'query=_market|_draft|_at|discount'

  it.each([
    ['a page that has named nothing', '/list?page=2', 200, undefined, 'query', true],
    ['a page that reads no parameter', '/about', 200, [], NAMED, true],
    ['a chosen option', '/p?Size=S&_market=us', 200, ['Size'], `${NAMED}|Size`, true],
    ['a parameter that is not named', '/p?SIZE=S', 200, ['Size'], `${NAMED}|Size`, false],
    ['a redirect', '/p', 301, [], NAMED, false],
    ['a name that the header cannot hold', '/p', 200, ['Ring size'], 'query', true],
  ])('for %s', (_, url, status, readParams, vary, mayCache) => {
    expect(netlifyVariation(url, status, readParams)).toEqual({ vary, mayCache })
  })
})
