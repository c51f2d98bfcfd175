import type { H3Event } from 'h3'
import { beforeEach, expect, it, vi } from 'vitest'
import { followPermalink } from '#vetrina/server/lib/cart/permalinks'
import { ServiceError } from '#vetrina/server/lib/failures'
import { completeSignIn } from '#vetrina/server/lib/handlers/sign-in'

const { currentTokens, open, seeCart, seePage } = vi.hoisted(() => ({
  currentTokens: vi.fn(),
  open: vi.fn(),
  seeCart: vi.fn(),
  seePage: vi.fn(),
}))
vi.mock('#vetrina/server/lib/account/attempts', () => ({ takeAttempt: vi.fn() }))
vi.mock('#vetrina/server/lib/account/session', () => ({ currentTokens }))
vi.mock('#vetrina/server/lib/content/product-editorial', () => ({}))
vi.mock('#vetrina/server/lib/cart/reply', () => ({ seeCart }))
vi.mock('#vetrina/server/lib/cart/visitor-cart', () => ({ VisitorCart: { open } }))
vi.mock('#vetrina/server/lib/http/redirects', () => ({ seePage }))
vi.mock('#vetrina/server/lib/log', () => ({ log: { error: vi.fn() } }))
vi.mock('#vetrina/server/lib/phrases', () => ({ t: String }))
vi.mock('#vetrina/server/lib/scope', () => ({
  currentScope: () => ({ market: { prefix: '/de' } }),
}))

const event = {} as H3Event

beforeEach(() => {
  vi.resetAllMocks()
})

it.each([
  ['a signed-in customer', '/account', { access: 'token' }],
  ['a guest', '/account/failed', undefined],
])('a used sign-in callback leads %s to %s', async (_, path, tokens) => {
  currentTokens.mockResolvedValue(tokens)
  await completeSignIn(event, new URLSearchParams('state=used&code=used'))
  expect(seePage).toHaveBeenCalledExactlyOnceWith(event, path)
})

const outage = { code: 'UNAVAILABLE' }

it.each([
  ['1:2', '', [outage, { link: { href: '/de/cart/1:2' } }]],
  ['1:2', 'discount=TEN', [outage, { link: { href: '/de/cart/1:2?discount=TEN' } }]],
  ['1:2', 'storefront=true', [outage]],
  ['1:x', '', [{ code: 'INVALID_INPUT' }]],
])('an outage offers /cart/%s?%s again only if that is safe', async (items, search, notices) => {
  open.mockRejectedValue(new ServiceError('shopify', 'down', true))
  await followPermalink(event, { items, query: new URLSearchParams(search) })
  expect(seeCart.mock.lastCall).toMatchObject([event, { notices }])
})
