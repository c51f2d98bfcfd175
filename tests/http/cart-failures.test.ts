import { afterEach, beforeAll, expect, it } from 'vitest'
import { Shopper } from '../support/cart-shopper'
import type { Pick } from '../support/cart-shopper'
import { checkoutText, signIn } from '../support/customers'
import { attributesIn, useShop, variantOf, Visitor } from '../support/http'

/** A call to Shopify times out after 4 seconds. */
const PAST_TIMEOUT_MS = 4300
const WRITES = '^Cart(Create|Lines|Discount|Note|Buyer)'

const shop = useShop()
let mug: string
beforeAll(async () => {
  mug = await variantOf(shop, 'morning-mug')
})

async function recover() {
  await shop.setFaults({})
  await expect.poll(async () => (await new Visitor(shop).get('/api/cart?probe=1')).status).toBe(200)
}
afterEach(recover)

/** The page's payload holds every phrase, so only what is rendered counts. */
async function alertsOnCartPage(visitor: Visitor) {
  const { text } = await visitor.get('/cart')
  return attributesIn(text, /role="alert"[^>]*>([^<]*)/g).join(' ')
}

async function withMug() {
  const visitor = new Visitor(shop)
  await visitor.cart({ action: 'add', variantId: mug })
  return visitor
}

it('shows an add that Shopify applied but answered too late', async () => {
  const visitor = await withMug()
  await shop.setFaults({ shopify: { operation: WRITES, replyDelayMs: PAST_TIMEOUT_MS } })
  expect(await visitor.post('/api/cart', { action: 'add', variantId: mug })).toMatchObject({
    status: 200,
    json: { cart: { totalQuantity: 2 }, notices: [], added: [{ quantity: 1 }] },
  })
})

it('shows the cart as it is after an add that failed', async () => {
  const visitor = await withMug()
  await shop.setFaults({ shopify: { operation: WRITES, status: 503 } })
  expect(await visitor.post('/api/cart', { action: 'add', variantId: mug })).toMatchObject({
    status: 503,
    json: { cart: { totalQuantity: 1 }, notices: [{ code: 'UNCONFIRMED' }] },
  })
})

it('says that an item may have been added when the cart cannot be read again', async () => {
  const visitor = await withMug()
  await shop.setFaults({ shopify: { operation: WRITES, replyDelayMs: PAST_TIMEOUT_MS } })
  await shop.control('DELETE', 'stats/operations')
  const adding = visitor.submit('/api/cart', { action: 'add', variantId: mug })
  await expect
    .poll(async () => (await shop.control('GET', 'stats/operations')).shopify.operations)
    .toHaveProperty('CartLinesAdd')
  await shop.setFaults({ shopify: { status: 503 } })
  await adding
  expect(await alertsOnCartPage(visitor)).toContain('may have been added')
})

it.each([
  ['with a cart', withMug],
  ['without one', async () => new Visitor(shop)],
])('keeps a link’s code through an outage, %s', async (_, arrive) => {
  const visitor = await arrive()
  await shop.setFaults({ shopify: { status: 503 } })
  expect((await visitor.get('/discount/WELCOME10')).location).toBe('/cart')
  expect(await alertsOnCartPage(visitor)).toContain('kept the code WELCOME10')
  await recover()
  const { cart } = await visitor.cart({ action: 'add', variantId: mug })
  expect(cart.discountCodes).toMatchObject([{ code: 'WELCOME10', applicable: true }])
})

it('keeps a note that a plain form sent during an outage, for checkout', async () => {
  const visitor = await withMug()
  await shop.setFaults({ shopify: { status: 503 } })
  await visitor.submit('/api/cart', { action: 'save', note: 'Ring twice', checkout: '1' })
  expect(await alertsOnCartPage(visitor)).toContain('kept your note, and will')
  await recover()
  expect(await checkoutText(visitor)).toContain('Ring twice')
})

it('keeps the plain lines, and only those, of a sign-out during an outage', async () => {
  const visitor = await signIn(shop, await withMug(), 'leaver@example.com')
  await visitor.cart({ action: 'note', note: 'Private' })
  await shop.setFaults({ shopify: { status: 503 } })
  await visitor.submit('/api/account/logout', {})
  expect(visitor.cookies.has('cart_key')).toBe(false)
  await recover()
  const checkout = await checkoutText(visitor)
  expect(checkout).toContain('1 × Morning Mug')
  expect(checkout).not.toMatch(/Private|leaver@/)
})

/** Park and Miller's generator: the same seed gives the same choices. */
function seededPick(seed: number): Pick {
  let state = (seed * 7919) % 2147483647
  return (choices) => {
    state = (state * 48271) % 2147483647
    return choices[state % choices.length]!
  }
}

const SEED = Number(process.env.CART_SEED ?? 1)
const CALM = [{}, {}, {}]
const ROUNDS: { operation?: string; status?: number; delayMs?: number; replyDelayMs?: number }[] = [
  ...CALM,
  { operation: WRITES, replyDelayMs: PAST_TIMEOUT_MS },
  ...CALM,
  { operation: '^Cart', status: 503 },
  ...CALM,
  { operation: WRITES, delayMs: PAST_TIMEOUT_MS },
  ...CALM,
  { operation: WRITES, status: 503 },
  ...CALM,
]

// Faults hold for the whole sandbox, so the shoppers go side by side and share each timeout.
it(`random shoppers see what checkout charges, and leave nothing to the next (CART_SEED=${SEED})`, async () => {
  const handles = ['side-plate', 'tea-cup', 'bud-vase']
  for (const handle of handles) await shop.patchProduct(handle, { quantity: 9000 })
  const variants = await Promise.all(handles.map((handle) => variantOf(shop, handle)))
  const shoppers = Array.from(
    { length: 8 },
    (_, index) => new Shopper(shop, variants, seededPick(SEED * 100 + index)),
  )

  for (const fault of ROUNDS) {
    await shop.setFaults({ shopify: fault })
    await Promise.all(shoppers.map((shopper) => shopper.act()))
    if (fault.delayMs) {
      // The writes that timed out are still to land. A slow read of the shop comes back after them.
      await shop.setFaults({ shopify: { delayMs: 600 } })
      await expect
        .poll(async () => (await new Visitor(shop).get('/api/cart?probe=1')).status)
        .toBe(200)
    }
    await recover()
    await Promise.all(shoppers.map((shopper) => shopper.check()))
  }
})
