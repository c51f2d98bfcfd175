import { visibleAttributes, withoutEmpty } from '#vetrina/shared/attributes'
import type { AddChange, CartLine } from '#vetrina/shared/cart'
import { mergeKey, mergeKeyOfLine } from '#vetrina/shared/cart-lines'
import type { QuantityRule } from '#vetrina/shared/product'
import type { ReorderVariant } from '../commerce/reorder-variants'

export interface OrderedLine {
  title: string
  quantity: number
  variantId: string | null
  customAttributes: { key: string; value: string | null }[]
  /** The bundle that it is a part of. */
  group: { title: string } | null
}

export interface ReorderPlan {
  additions: AddChange[]
  /** `path` is the product's page, if it still has one. */
  leftOut: { title: string; path?: string }[]
}

function allowedQuantity(wanted: number, { minimum, maximum, increment }: QuantityRule): number {
  const inSteps = Math.ceil(Math.max(wanted, minimum) / increment) * increment
  return Math.min(inSteps, maximum ?? Infinity)
}

function quantityHeld(cartLines: CartLine[], addition: AddChange): number {
  const same = cartLines.filter((line) => mergeKeyOfLine(line) === mergeKey(addition))
  return same.reduce((sum, line) => sum + line.quantity, 0)
}

/** What the cart lacks of an order. It tops the cart up, so a repeated request adds nothing. */
export function planReorder(
  ordered: OrderedLine[],
  variants: ReorderVariant[],
  cartLines: CartLine[],
): ReorderPlan {
  const wanted = new Map<string, { addition: AddChange; rule: QuantityRule }>()
  const leftOut = new Map<string, ReorderPlan['leftOut'][number]>()

  for (const { title, quantity, variantId, customAttributes, group } of ordered) {
    // An order names a bundle's parts, which cost more one by one, and not the bundle's variant.
    if (group) {
      leftOut.set(group.title, { title: group.title })
      continue
    }
    const variant = variants.find(({ id }) => id === variantId)
    if (!variant?.canBeAdded) {
      leftOut.set(title, { title, path: variant?.path })
      continue
    }

    // Hidden attributes are an app's notes on that one order.
    const attributes = visibleAttributes(withoutEmpty(customAttributes))
    const addition: AddChange = { action: 'add', variantId: variant.id, quantity, attributes }
    const key = mergeKey(addition)
    addition.quantity += wanted.get(key)?.addition.quantity ?? 0
    wanted.set(key, { addition, rule: variant.quantityRule })
  }

  const additions = [...wanted.values()].flatMap(({ addition, rule }) => {
    const quantity = allowedQuantity(addition.quantity, rule) - quantityHeld(cartLines, addition)
    return quantity > 0 ? { ...addition, quantity } : []
  })
  return { additions, leftOut: [...leftOut.values()] }
}
