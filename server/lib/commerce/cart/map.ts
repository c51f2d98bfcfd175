import { withoutEmpty } from '#vetrina/shared/attributes'
import type { Cart, CartLine, Saving } from '#vetrina/shared/cart'
import { isSale } from '#vetrina/shared/money'
import type { Money } from '#vetrina/shared/money'
import { productPath } from '#vetrina/shared/paths'
import { fromThousandths, sumInThousandths } from '../amounts'
import { toPart } from '../bundles'
import { toMetafields } from '../metafields/by-key'
import { realOptions } from '../variant-names'
import type { Allocation, ShopifyCart, ShopifyLine } from './fragments'

/** Shopify compares codes without regard to case, and keeps the spaces that were typed. */
export function codeKey(code: string): string {
  return code.trim().toLowerCase()
}

function labelOf(allocation: Allocation): string {
  return 'code' in allocation ? allocation.code : allocation.title
}

/** Shipping is not in the cart's totals, so neither are its discounts. */
function onGoods(allocations: Allocation[]): Allocation[] {
  return allocations.filter(({ targetType }) => targetType === 'LINE_ITEM')
}

/** The sum of `allocations` less the sum of `excluded`, or null if nothing is left. */
function amountOf(allocations: Allocation[], excluded: Allocation[] = []): Money | null {
  const sum = (some: Allocation[]): number =>
    sumInThousandths(onGoods(some).map((allocation) => allocation.discountedAmount))
  const amount = sum(allocations) - sum(excluded)
  const [first] = allocations
  if (!first || amount <= 0) return null
  return fromThousandths(amount, first.discountedAmount.currencyCode)
}

/** One saving for each discount, which Shopify may have split into several allocations. */
function toSavings(allocations: Allocation[], excluded: Allocation[] = []): Saving[] {
  const labels = new Set(allocations.map(labelOf))
  return [...labels].flatMap((label) => {
    const hasLabel = (allocation: Allocation): boolean => labelOf(allocation) === label
    const amount = amountOf(allocations.filter(hasLabel), excluded.filter(hasLabel))
    return amount ? [{ label, amount }] : []
  })
}

function savedByCode(allocations: Allocation[], code: string): Money | null {
  return amountOf(
    allocations.filter(
      (allocation) => 'code' in allocation && codeKey(allocation.code) === codeKey(code),
    ),
  )
}

/** A gift card is a payment, so it does not lower this. */
function shippedTotalOf(lines: ShopifyLine[]): Money | undefined {
  const shipped = lines.filter((line) => line.merchandise.requiresShipping)
  const [first] = shipped
  if (!first) return undefined

  const price = sumInThousandths(shipped.map((line) => line.cost.subtotalAmount))
  const saved = sumInThousandths([amountOf(shipped.flatMap((line) => line.allDiscounts))])
  return fromThousandths(price - saved, first.cost.subtotalAmount.currencyCode)
}

function partsOf(line: ShopifyLine): CartLine['parts'] {
  if (!('lineComponents' in line)) return undefined
  return line.lineComponents.map(({ part, quantity }) => toPart(part, quantity))
}

export function toLine(line: ShopifyLine): CartLine {
  const { cost, merchandise } = line
  const options = realOptions(merchandise.selectedOptions)
  const isOnSale = isSale(cost.amountPerQuantity, cost.compareAtAmountPerQuantity)
  return {
    id: line.id,
    variantId: merchandise.id,
    productId: merchandise.product.id,
    path: productPath(merchandise.product.handle, options),
    title: merchandise.product.title,
    vendor: merchandise.product.vendor,
    sku: merchandise.sku,
    options,
    image: merchandise.image,
    quantity: line.quantity,
    price: cost.amountPerQuantity,
    compareAtPrice: isOnSale ? cost.compareAtAmountPerQuantity : null,
    subtotal: cost.subtotalAmount,
    total: cost.totalAmount,
    discounts: toSavings(line.ownDiscounts),
    sellingPlan: line.sellingPlanAllocation?.sellingPlan ?? null,
    quantityRule: merchandise.quantityRule,
    attributes: withoutEmpty(line.attributes),
    metafields: toMetafields(
      'cartLine',
      merchandise.cartLineMetafields,
      merchandise.product.cartLineMetafields,
    ),
    extras: {},
    parts: partsOf(line),
  }
}

/** Leaves out the cart's id, which holds its key, and the lines that Shopify keeps at zero. */
export function toCart(cart: ShopifyCart): Cart {
  const lines = cart.lines.nodes.filter((line) => line.quantity > 0)
  const allDiscounts = lines.flatMap((line) => line.allDiscounts)
  const lineDiscounts = lines.flatMap((line) => line.ownDiscounts)
  return {
    totalQuantity: cart.totalQuantity,
    lines: lines.map(toLine),
    subtotal: cart.cost.subtotalAmount,
    total: cart.cost.totalAmount,
    shippedTotal: shippedTotalOf(lines),
    // Shopify spreads a discount on the order over the lines, beside their own.
    discounts: toSavings(allDiscounts, lineDiscounts),
    saved: amountOf(allDiscounts),
    discountCodes: cart.discountCodes.map(({ code, applicable }) => ({
      code,
      applicable,
      saved: savedByCode(allDiscounts, code),
    })),
    giftCards: cart.appliedGiftCards.map((card) => ({
      id: card.id,
      lastCharacters: card.lastCharacters,
      amountUsed: card.presentmentAmountUsed,
    })),
    note: cart.note ?? '',
    attributes: withoutEmpty(cart.attributes),
  }
}
