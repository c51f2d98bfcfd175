import type { ApiObject } from '../graphql/api'
import { connection, emptyConnection } from '../graphql/connection'
import type { PageArgs } from '../graphql/connection'
import { gid, stableId } from '../store/ids'
import { countryFor, money } from '../store/markets'
import type { Currency } from '../store/markets'
import { NO_METAFIELDS } from '../storefront/metafields'
import { allocationNode, compareAtPrice, variantNode } from '../storefront/variant'
import type { View } from '../storefront/view'
import { priceCart } from './pricing'
import type { PricedLine, Saving } from './pricing'
import { lineGid } from './types'
import type { Attribute, StoredCart } from './types'

const CONSENT_LETTERS = { analytics: 'a', marketing: 'm', preferences: 'p', saleOfData: 's' }

export const giftCardGid = (code: string): string =>
  gid('AppliedGiftCard', stableId(`gift card:${code}`))

const attributeFields = (attributes: Attribute[]): ApiObject => ({
  attributes,
  attribute: ({ key }: Attribute) => attributes.find((entry) => entry.key === key) ?? null,
})

function savingNode({ discount, amount }: Saving, currency: Currency): ApiObject {
  const discountApplication = {
    allocationMethod: 'ACROSS',
    targetSelection: discount.productTag ? 'ENTITLED' : 'ALL',
    targetType: 'LINE_ITEM',
    value: { __typename: 'PricingPercentageValue', percentage: discount.percentOff },
  }
  return {
    __typename: `Cart${discount.code ? 'Code' : 'Automatic'}DiscountAllocation`,
    ...discount,
    targetType: 'LINE_ITEM',
    discountedAmount: money(amount, currency),
    discountApplication,
  }
}

function lineNode(
  cart: StoredCart,
  { line, product, variant, plan, each, total, savings }: PricedLine,
  view: View,
): ApiObject {
  const { currency } = view.country
  const amounts = {
    subtotalAmount: money(each * line.quantity, currency),
    totalAmount: money(total, currency),
  }
  const compareAt = compareAtPrice(variant, currency)
  return {
    __typename: 'CartLine',
    id: lineGid(cart, line),
    quantity: line.quantity,
    merchandise: () => variantNode(product, variant, view),
    sellingPlanAllocation: plan ? allocationNode(product, variant, plan, view) : null,
    cost: {
      ...amounts,
      amountPerQuantity: money(each, currency),
      compareAtAmountPerQuantity: compareAt,
    },
    estimatedCost: { ...amounts, amount: money(each, currency), compareAtAmount: compareAt },
    discountAllocations: savings.map((saving) => savingNode(saving, currency)),
    instructions: { canRemove: true, canUpdateQuantity: true },
    parentRelationship: null,
    ...attributeFields(line.attributes),
  }
}

/** Capitals stand for consent given. The real encoding is opaque. */
function consentParameter({ consent }: View): string {
  const letters = Object.entries(CONSENT_LETTERS).map(
    ([name, letter]) =>
      ({ true: letter.toUpperCase(), false: letter })[String(consent?.[name as 'analytics'])] ?? '',
  )
  return letters.some(Boolean) ? `&_cs=3.${letters.join('')}` : ''
}

/** A cart is priced in its own country, whatever the context's. Without its key, the buyer's details are withheld. */
export function cartNode(cart: StoredCart, context: View, hasKey = true): ApiObject {
  const view = { ...context, country: countryFor(cart.countryCode) }
  const { currency, lines, subtotal, total, savings, codes, giftCards } = priceCart(view.shop, cart)
  const customer = hasKey && view.shop.customers.get(cart.customerId ?? '')
  const cost = {
    subtotalAmount: money(subtotal, currency),
    totalAmount: money(total, currency),
    checkoutChargeAmount: money(total, currency),
    totalTaxAmount: null,
    totalDutyAmount: null,
  }
  return {
    __typename: 'Cart',
    id: `${gid('Cart', cart.token)}${hasKey ? `?key=${cart.key}` : ''}`,
    checkoutUrl: `${view.shop.origin}/cart/c/${cart.token}?key=${hasKey ? cart.key : ''}${consentParameter(view)}`,
    createdAt: cart.createdAt,
    updatedAt: cart.updatedAt,
    note: cart.note,
    totalQuantity: lines.reduce((sum, { line }) => sum + line.quantity, 0),
    lines: (args: PageArgs) =>
      connection(
        lines.map((priced) => ({ id: priced.line.id, priced })),
        args,
        ({ priced }) => lineNode(cart, priced, view),
      ),
    cost: {
      ...cost,
      subtotalAmountEstimated: true,
      totalAmountEstimated: true,
      totalTaxAmountEstimated: true,
      totalDutyAmountEstimated: true,
    },
    estimatedCost: cost,
    discountCodes: codes.map(({ code, obstacle }) => ({ code, applicable: !obstacle })),
    discountAllocations: savings.map((saving) => savingNode(saving, currency)),
    appliedGiftCards: giftCards.map(({ code, used, balance }) => ({
      id: giftCardGid(code),
      lastCharacters: code.slice(-4),
      amountUsed: money(used, currency),
      presentmentAmountUsed: money(used, currency),
      balance: money(balance, currency),
    })),
    buyerIdentity: {
      countryCode: cart.countryCode,
      email: hasKey ? cart.email : null,
      phone: hasKey ? cart.phone : null,
      customer: customer
        ? {
            ...customer,
            id: gid('Customer', customer.id),
            displayName: customer.firstName ?? customer.email,
          }
        : null,
      purchasingCompany: null,
      preferences: null,
      deliveryAddressPreferences: [],
    },
    deliveryGroups: emptyConnection,
    ...attributeFields(cart.attributes),
    ...NO_METAFIELDS,
  }
}
