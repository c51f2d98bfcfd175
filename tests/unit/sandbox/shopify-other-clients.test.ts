import { expect, it } from 'vitest'
import { Traffic } from '#vetrina/sandbox/core/traffic'
import { demoCatalog } from '#vetrina/sandbox/demo/catalog'
import { saveAddress } from '#vetrina/sandbox/shopify/accounts/addresses'
import { accountQueries } from '#vetrina/sandbox/shopify/accounts/api'
import { customerByEmail } from '#vetrina/sandbox/shopify/accounts/customers'
import { cartMutations, cartQuery } from '#vetrina/sandbox/shopify/cart/api'
import { newCart } from '#vetrina/sandbox/shopify/cart/storage'
import { GraphqlApi } from '#vetrina/sandbox/shopify/graphql/api'
import type { ApiObject } from '#vetrina/sandbox/shopify/graphql/api'
import { API_VERSION } from '#vetrina/sandbox/shopify/graphql/versions'
import { placeOrder } from '#vetrina/sandbox/shopify/orders'
import { openShop } from '#vetrina/sandbox/shopify/shop'
import { HOME_COUNTRY, HOME_LANGUAGE } from '#vetrina/sandbox/shopify/store/markets'
import { temporaryFolder } from '../../support/process'

// What other storefronts, such as Hydrogen's skeleton, ask for and ours does not.

const storefrontApi = new GraphqlApi('storefront')
const accountApi = new GraphqlApi('customer-account')

async function ask(api: GraphqlApi, root: ApiObject, query: string) {
  const { data, errors } = await api.run({ version: API_VERSION, query }, () => root)
  expect(errors).toBeUndefined()
  return JSON.parse(JSON.stringify(data))
}

async function shopWithOrder() {
  const context = {
    origin: 'http://127.0.0.1',
    stateDir: temporaryFolder(),
    token: (name: string) => name,
    traffic: new Traffic(),
  }
  const shop = openShop(context, { catalog: demoCatalog() })
  const address = {
    city: 'Albany',
    zoneCode: 'NY',
    territoryCode: 'US',
    phoneNumber: '+15185550100',
  }
  saveAddress(shop, customerByEmail(shop, 'ada@example.com'), { address })
  const customer = customerByEmail(shop, 'ada@example.com')

  const variantId = shop.inventory.productByHandle('morning-mug')?.variants[0]?.id ?? 0
  const lines = [{ id: 'a', variantId, quantity: 2, attributes: [] }]
  const cart = { ...newCart(), lines, discountCodes: ['WELCOME10'] }
  shop.carts.set(cart.token, cart)
  await placeOrder(shop, cart, customer.id)
  return {
    shop,
    customer,
    variantId,
    orderedCartId: `gid://shopify/Cart/${cart.token}?key=${cart.key}`,
  }
}

it('lets a client that kept the id of an ordered cart add again', async () => {
  const { shop, variantId, orderedCartId } = await shopWithOrder()
  const view = { shop, country: HOME_COUNTRY, language: HOME_LANGUAGE }
  async function addTo(cartId: string) {
    const mutation = `mutation {
      cartLinesAdd(cartId: "${cartId}", lines: [{ merchandiseId: "gid://shopify/ProductVariant/${variantId}" }]) {
        cart { id totalQuantity }
        userErrors { field }
      }
    }`
    const { cartLinesAdd } = await ask(storefrontApi, cartMutations(view), mutation)
    return cartLinesAdd
  }

  expect(cartQuery(orderedCartId, view)).toBeNull()
  const first = await addTo(orderedCartId)
  expect(first).toMatchObject({ cart: { totalQuantity: 1 }, userErrors: [{ field: ['cartId'] }] })
  expect(await addTo(first.cart.id)).toEqual({
    cart: { id: first.cart.id, totalQuantity: 2 },
    userErrors: [],
  })
})

it('has an order’s confirmation number, discounts, area and phone number', async () => {
  const { shop, customer } = await shopWithOrder()
  const query = `{
    customer { phoneNumber { phoneNumber } }
    order(id: "gid://shopify/Order/1001") {
      confirmationNumber
      shippingAddress { formattedArea phoneNumber }
      discountApplications(first: 5) {
        nodes { value { ... on PricingPercentageValue { percentage } } }
      }
    }
  }`
  expect(await ask(accountApi, accountQueries(shop, customer), query)).toEqual({
    customer: { phoneNumber: null },
    order: {
      confirmationNumber: expect.stringMatching(/^[A-Z\d]{9}$/),
      shippingAddress: { formattedArea: 'Albany, NY, United States', phoneNumber: '+15185550100' },
      discountApplications: { nodes: [{ value: { percentage: 10 } }] },
    },
  })
})

it('finds an order by its name and its confirmation number', async () => {
  const { shop, customer } = await shopWithOrder()
  async function search(terms: string) {
    const query = `{ customer { orders(first: 5, query: "${terms}") { nodes { confirmationNumber } } } }`
    const data = await ask(accountApi, accountQueries(shop, customer), query)
    return data.customer.orders.nodes
  }

  const [order] = await search('name:1001')
  expect(await search(`confirmation_number:${order.confirmationNumber}`)).toEqual([order])
  expect(await search('name:1002')).toEqual([])
})
