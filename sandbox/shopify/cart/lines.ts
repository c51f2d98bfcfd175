import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { notImplemented } from '../graphql/errors'
import type { Shop } from '../shop'
import { numberIn } from '../store/ids'
import { countryFor } from '../store/markets'
import { isSoldIn, stockOf } from '../store/product'
import { plansOf } from '../store/selling-plans'
import { DEFAULT_QUANTITY_RULE } from '../storefront/variant'
import { priceCart } from './pricing'
import { CartRefusal, lineGid } from './types'
import type { Attribute, StoredCart, StoredLine, Warning } from './types'

const MAX_LINES = 500

export interface LineInput {
  id?: string
  merchandiseId?: string | null
  quantity?: number | null
  sellingPlanId?: string | null
  attributes?: Attribute[] | null
  parent?: unknown
}

function checkLine(shop: Shop, cart: StoredCart, line: StoredLine, at: (string | number)[]): void {
  const { product, variant } = shop.shelf.anyVariant(line.variantId) ?? {}
  const refuse = (code: string, field: string, message: string): CartRefusal =>
    new CartRefusal(code, [...at, field], message)
  if (!product || !variant || !isSoldIn(product, countryFor(cart.countryCode)))
    throw refuse(
      'INVALID',
      'merchandiseId',
      `The merchandise with id gid://shopify/ProductVariant/${line.variantId} does not exist.`,
    )
  if (line.planId !== undefined && !plansOf(product).some(({ id }) => id === line.planId))
    throw refuse(
      'SELLING_PLAN_NOT_APPLICABLE',
      'sellingPlanId',
      'Cannot apply selling plan to variant',
    )
  if (product.requiresSellingPlan && !line.planId)
    throw refuse(
      'VARIANT_REQUIRES_SELLING_PLAN',
      'sellingPlanId',
      'Variant can only be purchased with a selling plan.',
    )
  const { minimum, maximum, increment } = variant.quantityRule ?? DEFAULT_QUANTITY_RULE
  if (line.quantity < minimum)
    throw refuse('MINIMUM_NOT_MET', 'quantity', `This item has a minimum of ${minimum}.`)
  if (line.quantity > (maximum ?? Infinity))
    throw refuse('MAXIMUM_EXCEEDED', 'quantity', `This item has a maximum of ${maximum}.`)
  if (line.quantity % increment)
    throw refuse(
      'INVALID_INCREMENT',
      'quantity',
      `You can only add this item in increments of ${increment}.`,
    )
}

export function addLines(shop: Shop, cart: StoredCart, inputs: LineInput[], at = ['lines']): void {
  inputs.forEach(({ merchandiseId, quantity, sellingPlanId, attributes, parent }, index) => {
    if (parent) throw notImplemented('nested cart lines')
    if (quantity === 0) return
    const wanted = {
      variantId: numberIn(merchandiseId!, 'ProductVariant'),
      planId: sellingPlanId ? numberIn(sellingPlanId, 'SellingPlan') : undefined,
      attributes: attributes?.map((entry) => ({ ...entry })) ?? [],
    }
    let line = cart.lines.find(
      (other) =>
        other.variantId === wanted.variantId &&
        other.planId === wanted.planId &&
        isDeepStrictEqual(other.attributes, wanted.attributes),
    )
    if (!line) cart.lines.unshift((line = { id: randomUUID(), quantity: 0, ...wanted }))
    line.quantity += quantity ?? 1
    checkLine(shop, cart, line, [...at, index])
  })
  if (cart.lines.length > MAX_LINES)
    throw new CartRefusal('CART_TOO_LARGE', at, `A cart holds at most ${MAX_LINES} lines.`)
}

export function updateLines(
  shop: Shop,
  cart: StoredCart,
  inputs: LineInput[],
  field = 'lines',
): void {
  inputs.forEach(({ id, merchandiseId, quantity, sellingPlanId, attributes }, index) => {
    const line = cart.lines.find((other) => lineGid(cart, other) === id)
    if (!line)
      throw new CartRefusal(
        'INVALID_MERCHANDISE_LINE',
        [field, index, 'id'],
        `The merchandise line with id ${id} does not exist.`,
        true,
      )
    if (quantity === 0) return void cart.lines.splice(cart.lines.indexOf(line), 1)
    line.quantity = quantity ?? line.quantity
    line.attributes = attributes ?? line.attributes
    if (merchandiseId) line.variantId = numberIn(merchandiseId, 'ProductVariant')
    if (sellingPlanId !== undefined)
      line.planId = sellingPlanId ? numberIn(sellingPlanId, 'SellingPlan') : undefined
    checkLine(shop, cart, line, [field, index])
  })
}

/** Cuts each line down to the stock that older lines leave. One with none left stays, at zero. */
export function fitToStock(shop: Shop, cart: StoredCart): Warning[] {
  const taken = new Map<number, number>()
  const { lines } = priceCart(shop, cart)
  cart.lines = lines.map(({ line }) => line)
  return lines.toReversed().flatMap(({ line, product, variant }) => {
    const wanted = line.quantity
    const stock =
      variant.requiresShipping && countryFor(cart.countryCode).hasNoRates ? 0 : stockOf(variant)
    line.quantity = Math.min(wanted, stock - (taken.get(variant.id) ?? 0))
    taken.set(variant.id, (taken.get(variant.id) ?? 0) + line.quantity)
    const target = lineGid(cart, line)
    if (!line.quantity)
      return {
        code: 'MERCHANDISE_OUT_OF_STOCK',
        target,
        message: `The product '${product.title}' is already sold out.`,
      }
    return line.quantity < wanted
      ? {
          code: 'MERCHANDISE_NOT_ENOUGH_STOCK',
          target,
          message: `Only ${line.quantity} items were added to your cart due to availability.`,
        }
      : []
  })
}
