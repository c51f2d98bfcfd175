import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { editorOf } from '#vetrina/kit/testing'
import type { Cart } from '#vetrina/shared/cart'
import { get, useShop, variantOf, viewOf, Visitor } from '../support/http'

const shop = useShop()
const NAME = 'Name on the mug'
let nameMug: string
let plainMug: string
let giftCard: string
beforeAll(async () => {
  nameMug = await variantOf(shop, 'name-mug')
  plainMug = await variantOf(shop, 'morning-mug')
  giftCard = await variantOf(shop, 'gift-card')
})

const numberOf = (gid: string) => gid.split('/').pop()!
const named = (value: string) => [{ key: NAME, value }]
const cartOf = async (visitor: Visitor): Promise<Cart | null> =>
  (await visitor.get('/api/cart')).json.cart
const titlesIn = async (visitor: Visitor) =>
  (await cartOf(visitor))?.lines.map(({ title }) => title) ?? []
const shownAt = async (visitor: Visitor, path: string) =>
  /<main.*<\/main>/s.exec((await visitor.get(path)).text)![0]

describe('a required personalisation', () => {
  it.each<[string, (visitor: Visitor) => Promise<unknown>]>([
    ['JSON', (visitor) => visitor.cart({ action: 'add', variantId: nameMug })],
    [
      'a padded id',
      (visitor) => visitor.cart({ action: 'add', variantId: `0${numberOf(nameMug)}` }),
    ],
    ['a form', (visitor) => visitor.submit('/api/cart', { action: 'add', variantId: nameMug })],
    ['a theme’s link', (visitor) => visitor.get(`/cart/add?id=${numberOf(nameMug)}`)],
    ['a German form', (visitor) => visitor.submit('/de/cart/add', { id: numberOf(nameMug) })],
    ['a permalink', (visitor) => visitor.get(`/cart/${numberOf(nameMug)}:1`)],
    ['a joining link', (visitor) => visitor.get(`/cart/${numberOf(nameMug)}:1?storefront=true`)],
  ])('stops %s without it', async (_way, add) => {
    const visitor = new Visitor(shop)
    await add(visitor)
    expect(await titlesIn(visitor)).toEqual([])
  })

  it('says what is wrong with each answer, and where to mend it', async () => {
    const attributes = [...named('Bartholomew III'), { key: 'Gift wrap', value: 'Gold' }]
    const change = { action: 'add', variantId: nameMug, attributes }
    const { status, json } = await new Visitor(shop).post('/api/cart', change)
    expect(status).toBe(422)
    expect(json.notices).toMatchObject([
      {
        link: { href: '/products/name-mug?Glaze=Oat' },
        problems: { [NAME]: 'At most 12 characters.', 'Gift wrap': 'Please choose from the list.' },
      },
    ])
  })

  it('goes onto the line, and survives removal and undo', async () => {
    const visitor = new Visitor(shop)
    const added = await visitor.cart({
      action: 'add',
      variantId: nameMug,
      attributes: named(' Ada '),
    })
    const { undo } = await visitor.cart({ action: 'remove', lineId: added.cart.lines[0].id })
    const { cart } = await visitor.cart(undo.change)
    expect(cart.lines[0].attributes).toEqual(named('Ada'))
  })

  it("takes another language's answer, as from an undo, by that language's rules", async () => {
    const inGerman = (value: string) => {
      const change = { action: 'add', variantId: nameMug, attributes: named(value) }
      return new Visitor(shop).post('/api/cart?_market=de', change)
    }
    expect((await inGerman('Ada')).status).toBe(200)
    expect((await inGerman('Bartholomew III')).status).toBe(422)
  })

  it('keeps what a refused form held, on the cart page', async () => {
    const visitor = new Visitor(shop)
    const form = { action: 'add', variantId: nameMug, quantity: '2' }
    await visitor.submit('/api/cart', { ...form, 'properties[Gift wrap]': 'Linen cloth' })
    const page = await shownAt(visitor, '/cart')
    expect(page).toContain('Please fill this in.')
    expect(page).toMatch(/<option value="Linen cloth" selected/)
    expect(page).toContain('name="quantity" value="2"')
  })

  it('lets the rest of a permalink through, and explains', async () => {
    const visitor = new Visitor(shop)
    const { location } = await visitor.get(`/cart/${numberOf(plainMug)}:1,${numberOf(nameMug)}:1`)
    expect(await shownAt(visitor, location!)).toContain('Name Mug (Oat) was not added.')
    expect(await titlesIn(visitor)).toEqual(['Morning Mug'])
  })

  it('turns an add button and a featured product into links, also by a story', async () => {
    const editor = await editorOf(shop)
    const product = (await editor.mirrorOf('care-wax'))!.id
    const button = editor.block('button', {
      label: 'Buy',
      action: 'add_product',
      action_product: product,
    })
    await editor.page('wax', [
      editor.block('call_to_action', { heading: 'Wax', buttons: [button] }),
      editor.block('featured_product', { product }),
    ])
    const buttonOnPage = async () => (await viewOf(shop, '/wax')).sections[0].data.buttons[0]
    expect(await buttonOnPage()).toHaveProperty('post')

    const field = editor.block('buy_personalisation', { label: 'Label', is_required: true })
    await editor.publish('product_story', { product, buy_box: { en: [field] } })
    await expect
      .poll(buttonOnPage)
      .toEqual({ label: 'Buy', style: 'primary', to: '/products/care-wax' })
    expect(await shownAt(new Visitor(shop), '/wax')).not.toContain('name="variantId"')
  })
})

describe('Shop Pay', () => {
  it('buys the one item, with the visit’s code, and leaves the cart alone', async () => {
    const visitor = new Visitor(shop)
    await visitor.cart({ action: 'add', variantId: plainMug })
    await visitor.cart({ action: 'discount-add', code: 'WELCOME10' })
    const { variant } = (await viewOf(shop, '/products/tea-club')).choice
    const { location } = await visitor.submit('/api/cart', {
      'action': 'add',
      'variantId': variant.id,
      'sellingPlanId': variant.sellingPlans[0].id,
      'quantity': '2',
      'properties[Note]': 'No smoky teas',
      'payment': 'shop_pay',
    })
    const { text } = await visitor.get(location!)
    expect(text).toMatch(
      /2 × Tea Club.*Every month.*No smoky teas.*WELCOME10.*Paying with Shop Pay/s,
    )
    expect(text).not.toContain('Morning Mug')
    expect(await titlesIn(visitor)).toEqual(['Morning Mug'])
  })

  it('takes the visit’s arm and campaign along, from a visitor without a cart', async () => {
    const visitor = new Visitor(shop)
    visitor.cookies.set('consent', '1.1.1')
    visitor.cookies.set('experiments', '1.spring=B')
    const { location } = await visitor.get('/api/cart', {
      method: 'POST',
      body: new URLSearchParams({ action: 'add', variantId: plainMug, payment: 'shop_pay' }),
      headers: { referer: `${shop.url}/products/morning-mug?utm_source=letter` },
    })
    expect(new URL(location!).searchParams.get('utm_source')).toBe('letter')

    await fetch(location!, { method: 'POST' })
    const orders = await shop.control('GET', 'orders')
    expect(orders.at(-1).attributes).toEqual([{ key: '_experiment:spring', value: 'B' }])
  })

  it('stops at the cart page for a missing name, or too little stock', async () => {
    const visitor = new Visitor(shop)
    const variantId = await variantOf(shop, 'name-mug?Glaze=Tide')
    const form = { action: 'add', variantId, quantity: '5', payment: 'shop_pay' }
    expect((await visitor.submit('/api/cart', form)).location).toBe('/cart')
    const short = await visitor.submit('/api/cart', { ...form, [`properties[${NAME}]`]: 'Ada' })
    expect(short.location).toBe('/cart')
    expect((await cartOf(visitor))?.lines).toMatchObject([
      { quantity: 3, attributes: named('Ada') },
    ])
  })

  it('is not offered by a shop without it', async () => {
    expect((await get(shop, '/products/side-plate')).text).toContain('value="shop_pay"')
    await shop.control('PUT', 'payments', { wallets: ['APPLE_PAY'] })
    onTestFinished(() => shop.control('PUT', 'payments', { wallets: ['SHOPIFY_PAY'] }))
    expect((await get(shop, '/products/dinner-plate')).text).not.toContain('value="shop_pay"')
  })
})

describe('a gift card', () => {
  const formWith = (properties: Record<string, string>) => ({
    'action': 'add',
    'variantId': giftCard,
    'properties[__shopify_send_gift_card_to_recipient]': 'if_present',
    ...Object.fromEntries(
      Object.entries(properties).map(([key, value]) => [`properties[${key}]`, value]),
    ),
  })

  it('shows its recipient in the shopper’s language', async () => {
    const visitor = new Visitor(shop)
    const tomorrow = new Date(Date.now() + 86_400_000).toJSON().slice(0, 10)
    const form = formWith({ 'Recipient email': 'ann@example.com', 'Send on': tomorrow })
    await visitor.submit('/api/cart?_market=de', form)
    expect(await shownAt(visitor, '/de/cart')).toMatch(
      /E-Mail des Empfängers.*ann@example\.com.*Senden am.*\d\. \p{L}+ \d{4}/su,
    )
  })

  it('is refused with a message and no address, which stays typed', async () => {
    const visitor = new Visitor(shop)
    await visitor.submit('/api/cart', formWith({ Message: 'Happy <b>day</b>' }))
    const page = await shownAt(visitor, '/cart')
    expect(page).toMatch(/name="properties\[Recipient email\]"[^>]*aria-invalid="true"/)
    expect(page).toContain('Happy &lt;b&gt;day&lt;/b&gt;</textarea>')
    expect(await titlesIn(visitor)).toEqual([])
  })
})

it('a bundle lists its parts, and its line changes like any other', async () => {
  const visitor = new Visitor(shop)
  expect(await shownAt(visitor, '/products/tea-for-two')).toMatch(/2 × <bdi>Footed Tea Cup \(Oat\)/)
  const added = await visitor.cart({
    action: 'add',
    variantId: await variantOf(shop, 'tea-for-two'),
  })
  const lineId = added.cart.lines[0].id

  await shop.patchProduct('tea-cup', { quantity: 5 })
  await visitor.cart({ action: 'update', lineId, quantity: 3 })
  expect(await shownAt(visitor, '/cart')).toMatch(/4 × <bdi>Footed Tea Cup \(Oat\)/)
  expect((await visitor.cart({ action: 'remove', lineId })).cart.lines).toEqual([])
})

it('a sold-out variant takes an address, and names itself to the endpoint', async () => {
  const visitor = new Visitor(shop)
  const variantId = await variantOf(shop, 'noodle-bowl?Glaze=Tide')
  const form = {
    variant: variantId,
    email: 'ann@example.com',
    consent: 'Email me.',
    title: 'Forged',
  }
  const { location } = await visitor.submit('/api/signup', form)
  expect(await shownAt(visitor, location!)).toMatch(/when it is back.*\/products\/noodle-bowl/s)
  expect(await shop.control('GET', 'signups')).toMatchObject([
    { email: 'ann@example.com', topic: 'back_in_stock', variantId, title: 'Noodle Bowl (Tide)' },
  ])
})

describe('availability', () => {
  async function availability(productPath: string, part: string) {
    const variant = await variantOf(shop, productPath)
    const reply = await get(shop, `/api/shop/availability?variant=${variant}&part=${part}`)
    expect(reply.headers.get('cache-control')).toContain('no-store')
    return reply.json[part]
  }

  it('tells a low count, with no webhook, and neither a high nor an untracked one', async () => {
    await shop.patchProduct('pinch-bowl', { quantity: 2, webhook: false })
    expect(await availability('pinch-bowl', 'stock')).toBe(2)
    expect(await availability('pasta-bowl', 'stock')).toBeNull()
    expect(await availability('gift-card', 'stock')).toBeNull()
  })

  it('needs each permission for its own part only', async () => {
    await variantOf(shop, 'cake-stand')
    await shop.patchProduct('cake-stand', { quantity: 2, webhook: false })
    const granted = ['product_listings', 'product_pickup_locations'].map(
      (name) => `unauthenticated_read_${name}`,
    )
    await shop.control('PUT', 'scopes', { granted })
    onTestFinished(() => shop.control('PUT', 'scopes', { granted: null }))
    expect(await availability('cake-stand', 'stock')).toBeNull()
    expect(await availability('cake-stand', 'pickup')).toHaveLength(2)
  })
})

it('a personalisation holds by the last good answer while DatoCMS is down, and other products sell', async () => {
  await shop.purge()
  await shop.setFaults({ datocms: { status: 503 } })
  onTestFinished(() => shop.setFaults({}))
  const visitor = new Visitor(shop)
  await visitor.cart({ action: 'add', variantId: nameMug })
  await visitor.cart({ action: 'add', variantId: plainMug })
  expect(await titlesIn(visitor)).toEqual(['Morning Mug'])
})
