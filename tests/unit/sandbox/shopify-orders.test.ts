import { expect, it } from 'vitest'
import { Traffic } from '#vetrina/sandbox/core/traffic'
import { demoCatalog } from '#vetrina/sandbox/demo/catalog'
import { customerByEmail } from '#vetrina/sandbox/shopify/accounts/customers'
import { orderNode } from '#vetrina/sandbox/shopify/accounts/order-node'
import { newCart } from '#vetrina/sandbox/shopify/cart/storage'
import { GraphqlApi } from '#vetrina/sandbox/shopify/graphql/api'
import { API_VERSION } from '#vetrina/sandbox/shopify/graphql/versions'
import { placeOrder } from '#vetrina/sandbox/shopify/orders'
import { openShop } from '#vetrina/sandbox/shopify/shop'
import { temporaryFolder } from '../../support/process'

const ORDER = `{
  order(id: "gid://shopify/Order/1001") {
    totalPrice { amount }
    discountApplications(first: 5) { nodes { __typename } }
    transactions { type transactionAmount { presentmentMoney { amount } } }
    lineItems(first: 5) {
      nodes {
        customAttributes { key value }
        totalPrice { amount }
        totalDiscount { amount }
        discountAllocations { allocatedAmount { amount } }
      }
    }
  }
}`

it("tells an order's line discounts, order discounts and gift cards apart", async () => {
  const context = {
    origin: 'http://127.0.0.1',
    stateDir: temporaryFolder(),
    token: (name: string) => name,
    traffic: new Traffic(),
  }
  const discounts = [{ title: 'Half off', code: null, percentOff: 50, productTag: 'bestseller' }]
  const shop = openShop(context, { catalog: { ...demoCatalog(), discounts } })
  const customer = customerByEmail(shop, 'ada@example.com')
  const variantId = shop.inventory.productByHandle('round-teapot')?.variants[0]?.id ?? 0
  const attributes = [{ key: 'Engraving', value: 'Ada' }]
  const cart = {
    ...newCart(),
    lines: [{ id: 'a', variantId, quantity: 2, attributes }],
    discountCodes: ['WELCOME10'],
    giftCards: ['giftcard25'],
  }
  const order = await placeOrder(shop, cart, customer.id)

  const root = () => ({ order: orderNode(shop, customer, order) })
  const api = new GraphqlApi('customer-account')
  const result = await api.run({ version: API_VERSION, query: ORDER }, root)
  expect(result.errors).toBeUndefined()
  expect(result.data?.order).toEqual({
    totalPrice: { amount: '115.2' },
    discountApplications: {
      nodes: [
        { __typename: 'AutomaticDiscountApplication' },
        { __typename: 'DiscountCodeApplication' },
      ],
    },
    transactions: [
      { type: 'GIFT_CARD', transactionAmount: { presentmentMoney: { amount: '25.0' } } },
      { type: 'CARD', transactionAmount: { presentmentMoney: { amount: '90.2' } } },
    ],
    lineItems: {
      nodes: [
        {
          customAttributes: attributes,
          totalPrice: { amount: '256.0' },
          totalDiscount: { amount: '128.0' },
          discountAllocations: [
            { allocatedAmount: { amount: '128.0' } },
            { allocatedAmount: { amount: '12.8' } },
          ],
        },
      ],
    },
  })
})
