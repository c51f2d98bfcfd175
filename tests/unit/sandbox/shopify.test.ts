import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { hostServices } from '#vetrina/sandbox/core/host'
import type { RunningSandbox } from '#vetrina/sandbox/core/host'
import { demoCatalog } from '#vetrina/sandbox/demo/catalog'
import { createShopify } from '#vetrina/sandbox/shopify'
import { DEFAULT_FILTERS } from '#vetrina/sandbox/shopify/store/filters'
import { temporaryFolder } from '../../support/process'

let sandbox: RunningSandbox

function send(method: string, path: string, body?: unknown): Promise<Response> {
  const headers = { 'content-type': 'application/json' }
  return fetch(sandbox.origin + path, { method, headers, body: JSON.stringify(body) })
}

async function ask(query: string, variables = {}) {
  const response = await send('POST', '/api/2026-10/graphql.json', { query, variables })
  const { data, errors } = await response.json()
  expect(errors).toBeUndefined()
  return data
}

async function variantOf(handle: string): Promise<string> {
  const { product } = await ask(
    `{ product(handle: "${handle}") { selectedOrFirstAvailableVariant { id } } }`,
  )
  return product.selectedOrFirstAvailableVariant.id
}

async function createCart(input: object, fields: string) {
  const query = `mutation ($input: CartInput) { cartCreate(input: $input) { cart { ${fields} } } }`
  const { cartCreate } = await ask(query, { input })
  return cartCreate.cart
}

beforeAll(async () => {
  sandbox = await hostServices({
    port: 0,
    dataDir: temporaryFolder(),
    stateName: 'shopify',
    services: (context) => [createShopify(context, { catalog: demoCatalog() })],
  })
})
afterAll(() => sandbox.close())

describe('versions', () => {
  it('answers 2026-04 under its own name', async () => {
    const response = await send('POST', '/api/2026-04/graphql.json', { query: '{ shop { name } }' })
    expect(response.headers.get('x-shopify-api-version')).toBe('2026-04')
    expect(await response.json()).toEqual({ data: { shop: { name: 'Orrowen' } } })
  })

  it.each([
    ['2026-04', 'cartCreate { cart { discountApplications { targetType } } }', "doesn't exist"],
    ['2026-10', 'cartClone(cartId: "gid://shopify/Cart/a") { __typename }', 'Cannot query'],
  ])('refuses in %s: %s', async (version, field, message) => {
    const query = `mutation { ${field} }`
    const response = await send('POST', `/api/${version}/graphql.json`, { query })
    const { errors } = await response.json()
    expect(errors[0].message).toContain(message)
  })
})

describe('a cart', () => {
  it('spreads an order discount over its lines', async () => {
    const lines = [
      { merchandiseId: await variantOf('round-teapot') },
      { merchandiseId: await variantOf('water-jug') },
    ]
    const cart = await createCart(
      { lines, discountCodes: ['WELCOME10'] },
      `discountApplications { totalAllocatedAmount { amount } }
      lines(first: 5) { nodes {
        own: discountAllocations { targetType }
        all: discountAllocations(lineLevelOnly: false) { discountedAmount { amount } }
      } }`,
    )
    expect(cart.discountApplications).toEqual([{ totalAllocatedAmount: { amount: '21.2' } }])
    expect(cart.lines.nodes).toEqual([
      { own: [], all: [{ discountedAmount: { amount: '8.4' } }] },
      { own: [], all: [{ discountedAmount: { amount: '12.8' } }] },
    ])
  })

  it('is replaced by a stored one that has the change, when it is unknown', async () => {
    const { cartNoteUpdate } = await ask(`mutation {
      cartNoteUpdate(cartId: "gid://shopify/Cart/gone?key=1", note: "Hello") {
        cart { id }
        userErrors { field }
      }
    }`)
    expect(cartNoteUpdate.userErrors).toEqual([{ field: ['cartId'] }])
    const { cart } = await ask(`{ cart(id: "${cartNoteUpdate.cart.id}") { note } }`)
    expect(cart.note).toBe('Hello')
  })

  it('shows the buyer its visible attributes, and the merchant all of them', async () => {
    const attributes = [
      { key: 'Engraving', value: '<b>Ada</b>' },
      { key: '_source', value: 'newsletter' },
    ]
    const lines = [{ merchandiseId: await variantOf('round-teapot'), attributes }]
    const { checkoutUrl } = await createCart({ lines, attributes }, 'checkoutUrl')
    const page = await (await fetch(checkoutUrl)).text()
    expect(page).toContain('Engraving: &lt;b&gt;Ada')
    expect(page).not.toContain('newsletter')

    await fetch(checkoutUrl, { method: 'POST' })
    const orders = await (await send('GET', '/_sandbox/orders')).json()
    expect(orders.at(-1)).toMatchObject({ attributes, lines: [{ attributes }] })
  })
})

describe('the controls', () => {
  it('create a collection of all products, once', async () => {
    const create = () => send('POST', '/_sandbox/collections', { handle: 'all', title: 'All' })
    expect((await create()).status).toBe(200)
    expect((await create()).status).toBe(422)
    const { collection, products } = await ask(`{
      collection(handle: "all") { products(first: 250, sortKey: ID) { nodes { id } } }
      products(first: 250) { nodes { id } }
    }`)
    expect(collection.products).toEqual(products)
  })

  it('set a metafield and a price of zero', async () => {
    const metafields = [{ namespace: 'reviews', key: 'rating_count', value: '7' }]
    await send('PATCH', '/_sandbox/products/coffee-pot', { metafields, price: 0 })
    const { product } = await ask(`{ product(handle: "coffee-pot") {
      added: metafield(namespace: "reviews", key: "rating_count") { value }
      kept: metafield(namespace: "custom", key: "material") { value }
      priceRange { maxVariantPrice { amount } }
    } }`)
    expect(product).toEqual({
      added: { value: '7' },
      kept: { value: 'Glazed stoneware' },
      priceRange: { maxVariantPrice: { amount: '0.0' } },
    })
  })

  it('turn filters off, which are then neither offered nor applied', async () => {
    await send('PUT', '/_sandbox/filters', { enabled: ['price'] })
    const { search } = await ask(`{
      search(query: "*", types: PRODUCT, first: 1, productFilters: { productVendor: "Nobody" }) {
        totalCount
        productFilters { id }
      }
    }`)
    await send('PUT', '/_sandbox/filters', { enabled: DEFAULT_FILTERS })
    expect(search.productFilters).toEqual([{ id: 'filter.v.price' }])
    expect(search.totalCount).toBeGreaterThan(0)
  })
})
