import { createPinia } from 'pinia'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { computed, ref, shallowRef } from 'vue'
import type { Undo } from '#vetrina/shared/cart'
import { useCartStore } from '#vetrina/stores/cart'

const FIRST_CART = 'gid://shopify/Cart/first'
const UNDO: Undo = {
  title: 'Ring',
  change: {
    action: 'add',
    variantId: 'ring',
    quantity: 1,
    attributes: [{ key: 'Engraving', value: 'Private' }],
  },
}

let cookie: string | undefined

beforeEach(() => {
  const autoImports = {
    computed,
    ref,
    shallowRef,
    useNuxtApp: () => ({}),
    useT: () => (key: string) => key,
    useMarket: () => ({ api: (path: string) => path }),
    readBrowserCookie: () => cookie,
  }
  for (const [name, value] of Object.entries(autoImports)) vi.stubGlobal(name, value)
})
afterEach(() => vi.unstubAllGlobals())

it.each([
  ['keeps', 'stays', FIRST_CART, 'Private', UNDO],
  ['forgets', 'is replaced', 'gid://shopify/Cart/second', undefined, undefined],
  ['forgets', 'is yet to be copied', 'pending', undefined, undefined],
  ['forgets', 'is gone', undefined, undefined, undefined],
])('%s an unsaved note and a removed line when the cart %s', (_, __, next, note, undo) => {
  const store = useCartStore(createPinia())
  cookie = FIRST_CART
  store.readId()
  store.noteDraft = 'Private'
  store.undo = UNDO

  cookie = next
  store.readId()
  expect([store.noteDraft, store.undo]).toEqual([note, undo])
})
