import { describe, expect, it } from 'vitest'
import { callbackFrom } from '../support/customers'
import { useShop, variantOf, Visitor } from '../support/http'

const shop = useShop()

/** Goes through Shopify's pages, and gives the callback that they lead back to. */
async function callbackFor(visitor: Visitor, email: string, start = '/account') {
  const { location } = await visitor.get(start)
  return callbackFrom(shop, location!, email)
}

async function signedIn(email: string, visitor = new Visitor(shop)) {
  await visitor.get(await callbackFor(visitor, email))
  return visitor
}

async function order(visitor: Visitor) {
  await visitor.cart({ action: 'add', variantId: await variantOf(shop, 'care-wax') })
  await new Visitor(shop).submit((await visitor.get('/api/checkout')).location!, {})
}

const viewFor = async (visitor: Visitor, path = '') =>
  (await visitor.get(`/api/views/account${path}`)).json
const isSignedIn = async (visitor: Visitor) => !!(await viewFor(visitor)).view

describe('signing in', () => {
  it('keeps the tokens in one encrypted HttpOnly cookie, and public pages as they are', async () => {
    const visitor = new Visitor(shop)
    const cookie = (await visitor.get(await callbackFor(visitor, 'a@example.com'))).headers
      .getSetCookie()
      .find((header) => header.startsWith('account='))!
    expect([
      cookie.length < 4096,
      cookie.includes('HttpOnly'),
      /shc[ar]t_/.test(
        cookie +
          Buffer.from(cookie.split('.')[3], 'base64url') +
          (await visitor.get('/account')).text,
      ),
    ]).toEqual([true, true, false])
    const anonymous = await new Visitor(shop).get('/studio')
    expect(await visitor.get('/studio')).toMatchObject({ cache: 'hit', text: anonymous.text })
  })

  it('gives nothing to a replayed or forged callback', async () => {
    const [visitor, replayer, victim] = [new Visitor(shop), new Visitor(shop), new Visitor(shop)]
    const callback = await callbackFor(visitor, 'a@example.com')
    visitor.cookies.forEach((value, name) => replayer.cookies.set(name, value))
    await victim.get('/account')
    expect((await victim.get(callback)).location).toBe('/account/failed')
    await visitor.get(callback)
    await replayer.get(callback)
    expect(await Promise.all([visitor, replayer, victim].map(isSignedIn))).toEqual([
      true,
      false,
      false,
    ])
  })

  it.each([
    ['https://other.invalid', '/account'],
    ['//other.invalid', '/account'],
    ['/cart', '/cart'],
  ])('returns from %s to %s', async (asked, reached) => {
    const visitor = new Visitor(shop)
    expect(
      (
        await visitor.get(
          await callbackFor(
            visitor,
            'a@example.com',
            `/api/account/login?redirect=${encodeURIComponent(asked)}`,
          ),
        )
      ).location,
    ).toBe(reached)
  })

  it('survives simultaneous requests with an expired token', async () => {
    const visitor = await signedIn('a@example.com')
    await shop.control('DELETE', 'customer-tokens')
    expect(await Promise.all(Array.from({ length: 8 }, () => isSignedIn(visitor)))).toEqual(
      Array(8).fill(true),
    )
    expect(await isSignedIn(visitor)).toBe(true)
  })

  it('ties the cart to the customer, and signing out unties it', async () => {
    const visitor = new Visitor(shop)
    const checkout = async () =>
      (await visitor.get((await visitor.get('/api/checkout')).location!)).text
    await visitor.cart({ action: 'add', variantId: await variantOf(shop, 'care-wax') })
    await signedIn('tied@example.com', visitor)
    expect(await checkout()).toMatch(/Care Wax.*Signed in as tied@example.com/s)
    await visitor.submit('/api/account/logout', {})
    expect([
      await isSignedIn(visitor),
      (await checkout()).includes('tied@'),
      (await checkout()).includes('Care Wax'),
    ]).toEqual([false, false, true])
  })
})

describe('the account', () => {
  it("pages through its own orders, and shows nobody else's", async () => {
    const visitor = await signedIn('regular@example.com')
    for (let count = 0; count < 11; count++) await order(visitor)
    const { orders, paging } = (await viewFor(visitor)).view
    expect([
      orders.length,
      (await viewFor(visitor, paging.next.slice('/account'.length))).view.orders.length,
    ]).toEqual([10, 1])
    expect((await visitor.get(orders[0].to)).text).toContain('Sandbox Post')
    expect((await (await signedIn('other@example.com')).get(orders[0].to)).status).toBe(404)
  })

  it('adds, edits, makes default and deletes addresses, and keeps what Shopify refused', async () => {
    const visitor = await signedIn('mover@example.com')
    const change = async (fields: Record<string, string>) =>
      visitor
        .submit('/api/account', fields)
        .then(async () => (await viewFor(visitor, '/addresses')).view)
    const address = {
      action: 'address-save',
      lastName: 'Sample',
      address1: '1 Kiln Lane',
      city: 'Albany',
      territoryCode: 'US',
    }
    expect(await change(address)).toMatchObject({
      addresses: [],
      notice: { isProblem: true, typed: { city: 'Albany' } },
    })
    await change({ ...address, zoneCode: 'ny' })
    const [first, second] = (await change({ ...address, territoryCode: 'DE' })).addresses
    await change({ ...address, id: second.id, city: 'Bremen', territoryCode: 'DE' })
    await change({ action: 'address-default', id: second.id })
    expect((await change({ action: 'address-delete', id: first.id })).addresses).toMatchObject([
      { city: 'Bremen', isDefault: true },
    ])
  })

  it('saves the profile, but not for another site', async () => {
    const visitor = await signedIn('named@example.com')
    await visitor.submit('/api/account', { action: 'profile', firstName: 'Sample' })
    expect(
      (
        await visitor.post(
          '/api/account',
          { action: 'profile', firstName: 'Forged' },
          { origin: 'https://other.invalid' },
        )
      ).status,
    ).toBe(403)
    expect((await viewFor(visitor, '/profile')).view.profile.firstName).toBe('Sample')
  })
})
