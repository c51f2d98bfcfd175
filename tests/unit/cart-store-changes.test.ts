import { createPinia } from 'pinia'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { computed, reactive, ref, shallowRef } from 'vue'
import type { Cart, CartChange, CartLine, CartReply } from '#vetrina/shared/cart'
import { useCartStore } from '#vetrina/stores/cart'

const price = { amount: '10.0', currencyCode: 'USD' }
const preview = { title: 'Ring', options: [], image: null, price }
const addRing: CartChange = { action: 'add', variantId: 'ring', quantity: 1 }
const setMugs = (quantity: number): CartChange => ({ action: 'update', lineId: 'mug', quantity })

function cartOfMugs(quantity: number): Cart {
  const line = { id: 'mug', variantId: 'mug', quantity, attributes: [] } as unknown as CartLine
  return { totalQuantity: quantity, lines: [line], total: price, note: '' } as Cart
}

const post = vi.fn<(url: string, change: CartChange) => Promise<{ ok: boolean; body: CartReply }>>()
const callHook = vi.fn()

function answerWith(cart: Cart): void {
  post.mockResolvedValueOnce({ ok: true, body: { cart, notices: [] } })
}

function refuseWith(code: string): void {
  post.mockResolvedValueOnce({
    ok: false,
    body: { cart: null, notices: [{ code, message: code }] },
  })
}

function storeWithOneMug() {
  const store = useCartStore(createPinia())
  store.adopt({ cart: cartOfMugs(1), notices: [] }, true)
  return store
}

beforeEach(() => {
  const autoImports = {
    computed,
    reactive,
    ref,
    shallowRef,
    useNuxtApp: () => ({ callHook }),
    useT: () => (key: string) => key,
    useMarket: () => ({ api: (path: string) => path, money: () => '$10' }),
    readBrowserCookie: () => 'gid://shopify/Cart/1',
    postJson: post,
  }
  for (const [name, value] of Object.entries(autoImports)) vi.stubGlobal(name, value)
  vi.stubGlobal('navigator', {})
})

afterEach(() => {
  vi.unstubAllGlobals()
  vi.resetAllMocks()
})

describe('the cart’s store', () => {
  it('shows a change at once, and then what Shopify made of it', async () => {
    const store = storeWithOneMug()
    answerWith(cartOfMugs(3))
    const changing = store.change(setMugs(5))
    expect(store).toMatchObject({ count: 5, isBusy: true })

    await changing
    expect(store).toMatchObject({ count: 3, isBusy: false, announcement: 'cart.status' })
    expect(callHook).toHaveBeenCalledExactlyOnceWith('cart:changed', expect.anything())
  })

  it('sends quick changes of one line as one request', async () => {
    const store = storeWithOneMug()
    answerWith(cartOfMugs(4))
    await Promise.all([2, 3, 4].map((quantity) => store.change(setMugs(quantity))))
    expect(post).toHaveBeenCalledExactlyOnceWith('/api/cart', setMugs(4))
  })

  it('takes a refused line away again, with the reason, and keeps the others', async () => {
    const store = storeWithOneMug()
    refuseWith('SOLD_OUT')
    const adding = store.change(addRing, preview)
    expect(store.lines).toMatchObject([{ variantId: 'ring' }, { variantId: 'mug' }])

    await adding
    expect(store.lines).toMatchObject([{ variantId: 'mug' }])
    expect(store).toMatchObject({ notices: [{ code: 'SOLD_OUT' }], isUnreachable: false })
    expect(callHook).not.toHaveBeenCalled()
  })

  it('sends a change again on request, if it did not reach the cart', async () => {
    const store = storeWithOneMug()
    refuseWith('UNAVAILABLE')
    await store.change(setMugs(2))
    expect(store).toMatchObject({ count: 1, isUnreachable: true })

    answerWith(cartOfMugs(2))
    await store.retry()
    expect(post).toHaveBeenLastCalledWith('/api/cart', setMugs(2))
    expect(store).toMatchObject({ count: 2, isUnreachable: false, notices: [] })
  })

  it('never offers to repeat an addition whose answer was lost', async () => {
    const store = storeWithOneMug()
    post.mockRejectedValueOnce(new TypeError('Failed to fetch'))
    await store.change(addRing, preview)
    expect(store.notices).toMatchObject([{ message: 'cart.notice.maybeAdded' }])
    expect(store.unsent).toBeUndefined()
  })
})
