import type { CatalogDiscount } from '../../catalog/types'
import type { ApiObject } from '../graphql/api'
import { connection, emptyConnection } from '../graphql/connection'
import type { PageArgs } from '../graphql/connection'
import { gid, stableId } from '../store/ids'
import { countryFor } from '../store/markets'
import { money, sum } from '../store/money'
import { NO_METAFIELDS } from '../storefront/metafields'
import { planAllocationNode } from '../storefront/selling-plans'
import { compareAtPrice, variantNode } from '../storefront/variant'
import type { View, VisitorConsent } from '../storefront/view'
import { applicationFields, spread } from './discounts'
import { priceCart, totalOf } from './pricing'
import type { Allocation, PricedCart, PricedLine } from './pricing'
import { lineGid, viewKeyOf } from './types'
import type { Attribute, StoredCart } from './types'

const CONSENT_LETTERS: [purpose: keyof VisitorConsent, letter: string][] = [
  ['analytics', 'a'],
  ['marketing', 'm'],
  ['preferences', 'p'],
  ['saleOfData', 's'],
]

export function giftCardGid(code: string): string {
  return gid('AppliedGiftCard', stableId(`gift card:${code}`))
}

function attributeFields(attributes: Attribute[]): ApiObject {
  return {
    attributes,
    attribute: ({ key }: Attribute) => attributes.find((entry) => entry.key === key) ?? null,
  }
}

function allocationsOf(line: PricedLine): Allocation[] {
  return [...line.lineDiscounts, ...line.orderDiscounts]
}

function discountApplicationNode(discount: CatalogDiscount, priced: PricedCart): ApiObject {
  const allocations = priced.lines
    .flatMap(allocationsOf)
    .filter((allocation) => allocation.discount === discount)
  return {
    __typename: discount.code ? 'CartCodeDiscountApplication' : 'CartAutomaticDiscountApplication',
    ...applicationFields(discount),
    totalAllocatedAmount: money(totalOf(allocations), priced.currency),
  }
}

function discountApplicationNodes(priced: PricedCart): ApiObject[] {
  const lineDiscounts = priced.lines.flatMap((line) => line.lineDiscounts)
  const allocations = [...lineDiscounts, ...priced.orderDiscounts]
  const discounts = new Set(allocations.map(({ discount }) => discount))
  return [...discounts].map((discount) => discountApplicationNode(discount, priced))
}

function discountAllocationNode({ discount, amount }: Allocation, priced: PricedCart): ApiObject {
  return {
    __typename: discount.code ? 'CartCodeDiscountAllocation' : 'CartAutomaticDiscountAllocation',
    title: discount.title,
    code: discount.code,
    targetType: 'LINE_ITEM',
    discountedAmount: money(amount, priced.currency),
    discountApplication: applicationFields(discount),
    sourceDiscountApplication: () => discountApplicationNode(discount, priced),
  }
}

/** Each holds its part for all the line's bundles, at a share of their price. */
function componentLines({ line, variant, unitPrice }: PricedLine, view: View): PricedLine[] {
  const parts = view.shop.inventory.partsOf(variant)
  const weights = parts.map((part) => Math.round(Number(part.variant.price) * 100) * part.quantity)
  const shares = spread(unitPrice, weights)
  return parts.map((part, index) => {
    const share = shares[index] ?? 0
    const quantity = part.quantity * line.quantity
    return {
      line: { id: `${line.id}-${index}`, variantId: part.variant.id, quantity, attributes: [] },
      product: part.product,
      variant: part.variant,
      unitPrice: Math.round(share / part.quantity),
      total: share * line.quantity,
      lineDiscounts: [],
      orderDiscounts: [],
    }
  })
}

function lineNode(
  pricedLine: PricedLine,
  cart: StoredCart,
  priced: PricedCart,
  view: View,
): ApiObject {
  const { line, product, variant, plan } = pricedLine
  const { currency } = priced
  const unitPrice = money(pricedLine.unitPrice, currency)
  const compareAt = compareAtPrice(variant, currency)
  const amounts = {
    subtotalAmount: money(pricedLine.unitPrice * line.quantity, currency),
    totalAmount: money(pricedLine.total, currency),
  }
  return {
    __typename: variant.components ? 'ComponentizableCartLine' : 'CartLine',
    lineComponents: () =>
      componentLines(pricedLine, view).map((part) => lineNode(part, cart, priced, view)),
    id: lineGid(cart, line),
    viewKey: viewKeyOf(line),
    quantity: line.quantity,
    merchandise: () => variantNode(product, variant, view),
    sellingPlanAllocation: plan ? planAllocationNode(product, variant, plan, view) : null,
    cost: { ...amounts, amountPerQuantity: unitPrice, compareAtAmountPerQuantity: compareAt },
    estimatedCost: { ...amounts, amount: unitPrice, compareAtAmount: compareAt },
    discountAllocations({ lineLevelOnly }: { lineLevelOnly?: boolean | null }) {
      const allocations =
        lineLevelOnly === false ? allocationsOf(pricedLine) : pricedLine.lineDiscounts
      return allocations.map((allocation) => discountAllocationNode(allocation, priced))
    },
    instructions: { canRemove: true, canUpdateQuantity: true },
    parentRelationship: null,
    ...attributeFields(line.attributes),
  }
}

/** A capital stands for consent given, a small letter for consent refused. Shopify's is opaque. */
function encodeConsent(consent: VisitorConsent): string {
  let letters = ''
  for (const [purpose, letter] of CONSENT_LETTERS) {
    if (consent[purpose] === true) letters += letter.toUpperCase()
    if (consent[purpose] === false) letters += letter
  }
  return letters
}

function checkoutUrl(cart: StoredCart, view: View, hasKey: boolean): string {
  const query = new URLSearchParams({ key: hasKey ? cart.key : '' })
  const consent = encodeConsent(view.consent ?? {})
  if (consent) query.set('_cs', `3.${consent}`)
  return `${view.shop.origin}/cart/c/${cart.token}?${query}`
}

function buyerIdentityNode(cart: StoredCart, view: View, hasKey: boolean): ApiObject {
  const anonymous = {
    countryCode: cart.countryCode,
    email: null,
    phone: null,
    customer: null,
    purchasingCompany: null,
    preferences: null,
    deliveryAddressPreferences: [],
  }
  if (!hasKey) return anonymous

  const guest = { ...anonymous, email: cart.email, phone: cart.phone }
  const customer = view.shop.customers.get(cart.customerId ?? '')
  if (!customer) return guest

  const id = gid('Customer', customer.id)
  const displayName = customer.firstName ?? customer.email
  return { ...guest, customer: { ...customer, id, displayName } }
}

/** Without the cart's key, the buyer's details are withheld. */
export function cartNode(cart: StoredCart, requestView: View, { hasKey = true } = {}): ApiObject {
  // A cart is priced in its buyer's country, whatever `@inContext` says.
  const view = { ...requestView, country: countryFor(cart.countryCode) }
  const priced = priceCart(view.shop, cart)
  const { currency, lines } = priced
  const id = gid('Cart', cart.token)
  const cost = {
    subtotalAmount: money(priced.subtotal, currency),
    totalAmount: money(priced.total, currency),
    checkoutChargeAmount: money(priced.total, currency),
    totalTaxAmount: null,
    totalDutyAmount: null,
  }
  return {
    __typename: 'Cart',
    id: hasKey ? `${id}?key=${cart.key}` : id,
    checkoutUrl: checkoutUrl(cart, view, hasKey),
    createdAt: cart.createdAt,
    updatedAt: cart.updatedAt,
    note: cart.note,
    totalQuantity: sum(lines.map(({ line }) => line.quantity)),
    lines(args: PageArgs) {
      // A cursor finds its item by `id`.
      const items = lines.map((pricedLine) => ({ ...pricedLine, id: pricedLine.line.id }))
      return connection(items, args, (item) => lineNode(item, cart, priced, view))
    },
    cost: {
      ...cost,
      subtotalAmountEstimated: true,
      totalAmountEstimated: true,
      totalTaxAmountEstimated: true,
      totalDutyAmountEstimated: true,
    },
    estimatedCost: cost,
    discountCodes: priced.codes.map(({ code, warning }) => ({ code, applicable: !warning })),
    discountAllocations: priced.orderDiscounts.map((allocation) =>
      discountAllocationNode(allocation, priced),
    ),
    discountApplications: () => discountApplicationNodes(priced),
    appliedGiftCards: priced.giftCards.map(({ code, used, balance }) => ({
      id: giftCardGid(code),
      lastCharacters: code.slice(-4),
      amountUsed: money(used, currency),
      presentmentAmountUsed: money(used, currency),
      balance: money(balance, currency),
    })),
    buyerIdentity: buyerIdentityNode(cart, view, hasKey),
    deliveryGroups: emptyConnection,
    ...attributeFields(cart.attributes),
    ...NO_METAFIELDS,
  }
}
