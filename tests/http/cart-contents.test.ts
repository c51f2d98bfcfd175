import { beforeAll, describe, expect, it } from 'vitest'
import type { Cart } from '#vetrina/shared/cart'
import { callbackFrom, checkoutText, signIn } from '../support/customers'
import { linksIn, useShop, variantOf, viewOf, Visitor } from '../support/http'

const shop = useShop({ env: { NUXT_TAG_MANAGER_ID: 'GTM-TEST1' } })
let mug: string
let tea: string
let monthly: string
beforeAll(async () => {
  mug = await variantOf(shop, 'morning-mug')
  const { variant } = (await viewOf(shop, '/products/tea-club')).choice
  tea = variant.id
  monthly = variant.sellingPlans[0].id
})

const numberOf = (gid: string) => gid.split('/').pop()
const engraved = (value: string) => [{ key: 'Engraving', value }]
const cartOf = async (visitor: Visitor): Promise<Cart> => (await visitor.get('/api/cart')).json.cart
/** Without the payload, which repeats the view as data. */
const shownAt = async (visitor: Visitor, path: string) =>
  /<main.*<\/main>/s.exec((await visitor.get(path)).text)![0]

async function withMug() {
  const visitor = new Visitor(shop)
  await visitor.cart({ action: 'add', variantId: mug })
  return visitor
}

async function placeOrder(visitor: Visitor): Promise<string> {
  await new Visitor(shop).submit((await visitor.get('/api/checkout')).location!, {})
  return (await visitor.get('/api/views/account')).json.view.orders[0].to
}

describe('attributes', () => {
  it('go from a form to the cart, checkout and the order, as text', async () => {
    const visitor = await signIn(shop, new Visitor(shop), 'engraver@example.com')
    await visitor.submit('/api/cart', {
      'action': 'add',
      'variantId': mug,
      'properties[Engraving]': '<b>A & B</b>',
      'properties[Font]': '',
      'properties[_batch]': 'merchant-only',
    })
    expect((await cartOf(visitor)).lines[0]!.attributes).toEqual([
      ...engraved('<b>A & B</b>'),
      { key: '_batch', value: 'merchant-only' },
    ])

    const cartPage = await shownAt(visitor, '/cart')
    const checkout = await checkoutText(visitor)
    const orderPage = await shownAt(visitor, await placeOrder(visitor))
    for (const page of [cartPage, checkout, orderPage]) {
      expect(page).toMatch(/Engraving.*A &(amp|#38); B/s)
      expect(page).not.toMatch(/<b>A|merchant-only/)
    }
  })

  it('make two engravings two lines, and survive a change of quantity and an undo', async () => {
    const visitor = new Visitor(shop)
    for (const name of ['Ada', 'Grace', 'Ada']) {
      await visitor.cart({ action: 'add', variantId: mug, attributes: engraved(name) })
    }
    const { lines } = await cartOf(visitor)
    expect(lines).toMatchObject([
      { quantity: 1, attributes: engraved('Grace') },
      { quantity: 2, attributes: engraved('Ada') },
    ])

    await visitor.cart({ action: 'update', lineId: lines[0]!.id, quantity: 3 })
    const { undo } = await visitor.cart({ action: 'remove', lineId: lines[0]!.id })
    const { cart } = await visitor.cart(undo.change)
    expect(cart.lines[0]).toMatchObject({ quantity: 3, attributes: engraved('Grace') })
  })

  it('of the cart itself are set one by one, and removed by an empty value', async () => {
    const visitor = await withMug()
    await visitor.cart({ action: 'attributes', attributes: [{ key: 'Wrap', value: 'Yes' }] })
    await visitor.submit('/api/cart', { 'action': 'attributes', 'attributes[Day]': 'Friday' })
    expect(await checkoutText(visitor)).toMatch(/Wrap.*Friday/s)
    const reply = await visitor.cart({
      action: 'attributes',
      attributes: [{ key: 'Wrap', value: '' }],
    })
    expect(reply.cart.attributes).toEqual([{ key: 'Day', value: 'Friday' }])
  })

  it.each([
    ['a long value', engraved('x'.repeat(2001))],
    ['a long key', [{ key: 'k'.repeat(256), value: 'x' }]],
    ['too many', Array.from({ length: 51 }, (_, index) => ({ key: `k${index}`, value: 'x' }))],
    ['a value that is no text', [{ key: 'k', value: {} }]],
  ])('are refused for %s, with the limits', async (_, attributes) => {
    const reply = await new Visitor(shop).post('/api/cart', {
      action: 'add',
      variantId: mug,
      attributes,
    })
    expect(reply).toMatchObject({ status: 400, text: expect.stringContaining('at most 50') })
  })
})

describe('between two customers', () => {
  it.each([
    ['signs out', true],
    ['just leaves', false],
  ])('only plain lines stay when the first one %s', async (_, signsOut) => {
    const visitor = await signIn(shop, await withMug(), 'first@example.com')
    await visitor.cart({ action: 'add', variantId: mug, attributes: engraved('Private') })
    await visitor.cart({ action: 'note', note: 'Private' })
    await visitor.cart({ action: 'attributes', attributes: engraved('Private') })
    await visitor.cart({ action: 'discount-add', code: 'WELCOME10' })
    await visitor.cart({ action: 'gift-card-add', code: 'GIFT CARD 25' })
    if (signsOut) await visitor.submit('/api/account/logout', {})

    await signIn(shop, visitor, 'second@example.com')
    expect(await cartOf(visitor)).toMatchObject({ totalQuantity: 1, note: '', giftCards: [] })
    expect(await checkoutText(visitor)).not.toMatch(/Private|WELCOME10|first@/)
  })
})

describe('the cart page without scripts', () => {
  it('applies a typed quantity, code and note on the way to checkout', async () => {
    const visitor = await withMug()
    const [line] = (await cartOf(visitor)).lines
    const { location } = await visitor.submit('/api/cart', {
      action: 'save',
      [`updates[${line!.id}]`]: '2',
      discountCode: 'WELCOME10',
      note: 'Ring twice',
      checkout: '1',
    })
    expect((await visitor.get(location!)).text).toMatch(/2 × Morning Mug.*\$57\.60.*Ring twice/s)
  })

  it('stays to explain a refused code, and keeps the note', async () => {
    const visitor = await withMug()
    const fields = { action: 'save', discountCode: 'NOPE', note: 'Ring twice', checkout: '1' }
    expect((await visitor.submit('/api/cart', fields)).location).toBe('/cart')
    expect(await shownAt(visitor, '/cart')).toMatch(/don’t know.*Morning Mug.*Ring twice/s)
  })

  it('offers to undo a removal', async () => {
    const visitor = await withMug()
    const [line] = (await cartOf(visitor)).lines
    await visitor.submit('/api/cart', { action: 'save', [`set[${line!.id}]`]: '0' })
    expect(await shownAt(visitor, '/cart')).toMatch(/Morning Mug was removed.*Undo/s)
  })

  it('has no stale word about a link’s code once it applies', async () => {
    const visitor = new Visitor(shop)
    await visitor.get('/discount/WELCOME10')
    await visitor.submit('/api/cart', { action: 'add', variantId: mug })
    const page = await shownAt(visitor, '/cart')
    expect(page).toContain('WELCOME10')
    expect(page).not.toContain('once you add')
  })

  it('goes on saying why a code does not apply', async () => {
    const visitor = new Visitor(shop)
    await visitor.get('/discount/BIG20')
    await visitor.submit('/api/cart', { action: 'add', variantId: mug })
    await visitor.get('/cart')
    expect(await shownAt(visitor, '/cart')).toContain('needs a larger order')
  })
})

describe('checkout', () => {
  it('does not open for another total than was shown', async () => {
    const visitor = await withMug()
    expect(await checkoutText(visitor, '?shown=1-32-USD')).toContain('$32.00')
    await visitor.cart({ action: 'add', variantId: mug })
    expect(await checkoutText(visitor, '?shown=1-32-USD')).toBe('')
    expect(await shownAt(visitor, '/cart')).toContain('has changed')
  })

  it.each([
    ['no choice', undefined, {}, false],
    ['a refusal', '1.0.0', {}, false],
    ['Global Privacy Control', '1.1.1', { 'sec-gpc': '1' }, false],
    ['consent', '1.1.1', {}, true],
  ])('gets advertising ids only with consent: %s', async (_, consent, headers, hasIds) => {
    const visitor = await withMug()
    if (consent) visitor.cookies.set('consent', consent)
    const referer = `${shop.url}/?utm_source=letter&gclid=7&_ga=8`
    await visitor.get('/api/campaign', { headers: { ...headers, referer } })
    const { location } = await visitor.get('/api/checkout', { headers })
    expect(location).toContain('utm_source=letter')
    expect(/gclid|_ga/.test(location!)).toBe(hasIds)
    expect(visitor.cookies.get('campaign')!.includes('gclid')).toBe(hasIds)
  })
})

describe('a permalink', () => {
  it('opens its own checkout, with its plan, and leaves the shopper’s cart', async () => {
    const visitor = await withMug()
    const link = `/cart/${numberOf(tea)}:1?selling_plan=${numberOf(monthly)}`
    const checkout = (await visitor.get((await visitor.get(link)).location!)).text
    expect(checkout).toMatch(/Tea Club.*Every month/s)
    expect(checkout).not.toContain('Morning Mug')
    expect((await cartOf(visitor)).lines).toMatchObject([{ title: 'Morning Mug' }])
  })

  it('explains what Shopify reduced, and then leads on', async () => {
    const visitor = await withMug()
    const jar = numberOf(await variantOf(shop, 'moon-jar'))
    expect((await visitor.get(`/cart/${jar}:5`)).location).toBe('/cart')
    const page = await shownAt(visitor, '/cart')
    expect(page).toContain('Only 2')
    const onward = linksIn(page).find((link) => link.startsWith('/cart/'))!
    expect((await visitor.get((await visitor.get(onward)).location!)).text).toContain(
      '2 × Moon Jar',
    )
  })
})

describe('the account', () => {
  it('shows an order in rows that add up, with its plan', async () => {
    const visitor = await signIn(shop, await withMug(), 'subscriber@example.com')
    await visitor.cart({ action: 'add', variantId: tea, sellingPlanId: monthly })
    await visitor.cart({ action: 'discount-add', code: 'WELCOME10' })
    await visitor.cart({ action: 'gift-card-add', code: 'GIFT CARD 25' })
    const page = await shownAt(visitor, await placeOrder(visitor))
    expect(page).toContain('Subscription: Every month')
    expect(page).toMatch(
      /Subtotal.*\$53\.60.*WELCOME10.*-\$5\.36.*Total.*\$48\.24.*gift card.*\$25\.00.*\$23\.24/s,
    )
  })

  it('lets two tabs begin signing in, and both finish', async () => {
    const visitor = new Visitor(shop)
    const first = await visitor.get('/api/account/login?redirect=/cart')
    const second = await visitor.get('/account/profile')
    const arrivals = []
    for (const { location } of [first, second]) {
      const callback = await callbackFrom(shop, location!, 'tabs@example.com')
      arrivals.push((await visitor.get(callback)).location)
    }
    expect(arrivals).toEqual(['/cart', '/account/profile'])
  })

  it('keeps only the last few sign-ins that were begun', async () => {
    const visitor = new Visitor(shop)
    for (let count = 0; count < 8; count++) await visitor.get('/api/account/login')
    expect(visitor.cookies.size).toBe(4)
  })

  it('saves an address once for a double click', async () => {
    const visitor = await signIn(shop, new Visitor(shop), 'double@example.com')
    const address = {
      action: 'address-save',
      lastName: 'Sample',
      address1: '1 Kiln Lane',
      city: 'Bremen',
      territoryCode: 'DE',
    }
    await Promise.all([1, 2].map(() => visitor.submit('/api/account', address)))
    const { view } = (await visitor.get('/api/views/account/addresses')).json
    expect(view).toMatchObject({ addresses: [{ city: 'Bremen' }], notice: { isProblem: false } })
  })
})
