import { createPinia, setActivePinia } from 'pinia'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import * as vue from 'vue'
import type { CartChange, CartNotice } from '#vetrina/shared/cart'
import { useCartStore } from '#vetrina/stores/cart'
import { frameHeaders, postJson } from '#vetrina/utils/requests'

const add = (variantId: string): CartChange => ({ action: 'add', variantId, quantity: 1 })
const notice = (code: string): CartNotice => ({ code, message: code })
const fetchMock = vi.fn<(url: string, options: RequestInit) => Promise<Response>>()

function answer(status: number, notices: CartNotice[] = []): void {
  fetchMock.mockReset()
  fetchMock.mockImplementation(async () => Response.json({ cart: null, notices }, { status }))
}

beforeEach(() => {
  const page = { addEventListener: vi.fn() }
  const globals = {
    ...vue,
    frameHeaders,
    postJson,
    defineNuxtPlugin: (setup: unknown) => setup,
    useNuxtApp: () => ({ callHook: vi.fn() }),
    useT: () => String,
    useMarket: () => ({ api: String }),
    useState: vue.ref,
    useUnreachable: vue.ref,
    readBrowserCookie: () => 'gid://shopify/Cart/1',
    fetch: fetchMock,
    navigator: {},
    window: page,
    document: page,
  }
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)
  setActivePinia(createPinia())
})

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

it.each([
  ['change', () => useCartStore().change(add('mug')), 'UNCONFIRMED'],
  ['read', () => useCartStore().refresh(), 'UNAVAILABLE'],
])('gives up a hung %s, and no longer claims to know the cart', async (_, request, code) => {
  const clock = new AbortController()
  const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValue(clock.signal)
  fetchMock.mockImplementation(
    (_url, { signal }) =>
      new Promise((_resolve, reject) => {
        signal?.addEventListener('abort', () => reject(signal.reason))
        clock.abort()
      }),
  )
  await request()
  expect(timeout).toHaveBeenCalledWith(30_000)
  expect(useCartStore()).toMatchObject({
    notices: [{ code }],
    isUnreachable: true,
    isBusy: false,
    unsent: undefined,
  })
})

it.each([
  ['every addition', ['mug', 'ring'], ['mug', 'ring']],
  ['a repeated addition once', ['mug', 'ring', 'mug'], ['ring', 'mug']],
])('sends %s again after an outage', async (_, tried, resent) => {
  const store = useCartStore()
  answer(503, [notice('UNAVAILABLE')])
  for (const variantId of tried) await store.change(add(variantId))

  answer(200)
  await store.retry()
  const sent = fetchMock.mock.calls.map(([, { body }]) => JSON.parse(String(body)))
  expect(sent).toEqual(resent.map(add))
  expect(store.unsent).toBeUndefined()
})

it('still offers a permalink when the cart answers again', async () => {
  const store = useCartStore()
  store.notices = [notice('UNAVAILABLE'), notice('LINK_NOT_FOLLOWED')]
  answer(200)
  await store.refresh()
  expect(store.notices).toEqual([notice('LINK_NOT_FOLLOWED')])
})

it.each([
  ['MERCHANDISE_NOT_APPLICABLE', '/de', true],
  ['MERCHANDISE_NOT_APPLICABLE', '/de/cart', false],
  ['MERCHANDISE_OUT_OF_STOCK', '/de', false],
])('a read that tells of %s on %s opens the drawer: %s', async (code, pathname, isOpen) => {
  vi.stubGlobal('location', { pathname })
  const { default: plugin } = await import('#vetrina/plugins/cart.client')
  await plugin({ hook: vi.fn(), hooks: { hookOnce: vi.fn() } } as never)
  answer(200, [notice(code)])
  await useCartStore().refresh()
  await vue.nextTick()
  expect(useCartStore().isOpen).toBe(isOpen)
})
