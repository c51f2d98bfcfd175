import type { Cart, CartLine, Saving } from '#vetrina/shared/cart'
import { isSale } from '#vetrina/shared/money'
import type { Money } from '#vetrina/shared/money'
import { productPath } from '#vetrina/shared/paths'
import type { Allocation, ShopifyCart, ShopifyLine } from './documents'

/** No currency has more than three decimals. */
function sumOf(allocations: Allocation[]): Money | null {
  const thousandths = allocations.reduce(
    (sum, { discountedAmount }) => sum + Math.round(Number(discountedAmount.amount) * 1000),
    0,
  )
  return thousandths
    ? {
        amount: String(thousandths / 1000),
        currencyCode: allocations[0]!.discountedAmount.currencyCode,
      }
    : null
}

const labelOf = (allocation: Allocation): string =>
  'code' in allocation ? allocation.code : allocation.title

/** Shipping is not in the cart's totals, so neither are its discounts. */
const onGoods = (allocations: Allocation[]): Allocation[] =>
  allocations.filter(({ targetType }) => targetType === 'LINE_ITEM')

/** Shopify may split one discount into several allocations. */
function toSavings(allocations: Allocation[]): Saving[] {
  return [...new Set(allocations.map(labelOf))].flatMap((label) => {
    const amount = sumOf(onGoods(allocations).filter((allocation) => labelOf(allocation) === label))
    return amount ? [{ label, amount }] : []
  })
}

export function sameCode(one: string, other: string): boolean {
  return one.trim().toLowerCase() === other.trim().toLowerCase()
}

export function toLine({
  id,
  quantity,
  cost,
  merchandise,
  discountAllocations,
  sellingPlanAllocation,
}: ShopifyLine): CartLine {
  // A product without options has one variant, with a placeholder for them.
  const options = merchandise.selectedOptions.filter(({ value }) => value !== 'Default Title')
  return {
    id,
    variantId: merchandise.id,
    productId: merchandise.product.id,
    path: productPath(merchandise.product.handle, options),
    title: merchandise.product.title,
    options,
    image: merchandise.image,
    quantity,
    price: cost.amountPerQuantity,
    compareAtPrice: isSale(cost.amountPerQuantity, cost.compareAtAmountPerQuantity)
      ? cost.compareAtAmountPerQuantity
      : null,
    subtotal: cost.subtotalAmount,
    total: cost.totalAmount,
    discounts: toSavings(discountAllocations),
    sellingPlan: sellingPlanAllocation?.sellingPlan ?? null,
    quantityRule: merchandise.quantityRule,
  }
}

/** Leaves out the cart's id, which holds its key, and the lines that Shopify keeps at zero. */
export function toCart(cart: ShopifyCart): Cart {
  const lines = cart.lines.nodes.filter((line) => line.quantity > 0)
  const allocations = onGoods([
    ...cart.discountAllocations,
    ...lines.flatMap((line) => line.discountAllocations),
  ])
  return {
    totalQuantity: cart.totalQuantity,
    lines: lines.map(toLine),
    subtotal: cart.cost.subtotalAmount,
    total: cart.cost.totalAmount,
    discounts: toSavings(cart.discountAllocations),
    saved: sumOf(allocations),
    discountCodes: cart.discountCodes.map(({ code, applicable }) => ({
      code,
      applicable,
      saved: sumOf(
        allocations.filter((allocation) => 'code' in allocation && sameCode(allocation.code, code)),
      ),
    })),
    giftCards: cart.appliedGiftCards.map(({ id, lastCharacters, presentmentAmountUsed }) => ({
      id,
      lastCharacters,
      amountUsed: presentmentAmountUsed,
    })),
    note: cart.note ?? '',
  }
}
