import { expect, it, vi } from 'vitest'
import { isVacant } from '#vetrina/server/lib/views/claimed-paths'
import { mayBeAppProxy } from '#vetrina/shared/shopify-paths'

const viewAt = vi.hoisted(() => vi.fn())
vi.mock('#vetrina/server/lib/views/redirects', () => ({ viewAt }))
vi.mock('#vetrina/server/lib/views/page-sharing', () => ({ pageAt: () => undefined }))
vi.mock('#vetrina/internals/nitro-app', () => ({ findHandler: () => undefined }))
vi.mock('nitropack/runtime', () => ({ useNitroApp: () => ({}) }))

it.each([
  ['/a/wishlist', true],
  ['/tools/size-guide/mugs.json', true],
  ['/fr-ca/community/forum', true],
  ['/tools', false],
  ['/about/us', false],
  ['/studio/tools/wheel', false],
])('whether %s may be an app’s proxy: %s', (path, expected) => {
  expect(mayBeAppProxy(path)).toBe(expected)
})

it.each([
  ['nothing', { failure: 404 }, true],
  ['a page', { view: {} }, false],
  ['a redirect', { redirect: { to: '/studio', status: 301 } }, false],
  ['an outage', { failure: 503 }, false],
])('whether a path whose view finds %s is vacant', async (_found, result, expected) => {
  viewAt.mockResolvedValue(result)
  expect(await isVacant('/community/events')).toBe(expected)
})
