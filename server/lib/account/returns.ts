import { t } from '../phrases'
import { customerApi } from './client'
import { OrderReturns } from './return-documents'

export interface ReturnItem {
  /** The number at the end of the order line's GID. */
  line: string
  title: string
  variantTitle: string | null
  quantity: number
}

export interface OrderReturnsData {
  orderNumber: string
  /** `quantity` is how many may still be returned. */
  returnable: (ReturnItem & { lineId: string; reasons: { id: string; name: string }[] })[]
  hasFees: boolean
  /** The newest first. */
  requested: { id: string; name: string; status: string; items: ReturnItem[] }[]
}

interface ShopifyItem {
  quantity: number
  lineItem: { id: string; title: string; variantTitle: string | null }
}

function toItem({ quantity, lineItem: { id, title, variantTitle } }: ShopifyItem): ReturnItem {
  return { line: id.slice(id.lastIndexOf('/') + 1), title, variantTitle, quantity }
}

/** Undefined for anyone else's order. */
export async function orderReturns(orderNumber: string): Promise<OrderReturnsData | undefined> {
  const { order } = await customerApi(OrderReturns, { id: `gid://shopify/Order/${orderNumber}` })
  if (!order) return undefined

  const { hasRestockingFee, hasReturnShippingFee, returnableLineItems } = order.returnInformation
  const returnable = returnableLineItems.nodes.map((item) => {
    const suggested = item.lineItem.suggestedReturnReasonDefinitions?.nodes ?? []
    const reasons = suggested
      .filter(({ deleted }) => !deleted)
      .map(({ id, name }) => ({ id, name }))
    return { ...toItem(item), lineId: item.lineItem.id, reasons }
  })
  const requested = order.returns.nodes.map(({ id, name, status, returnLineItems }) => ({
    id,
    name,
    status: t(`return.${status}`),
    items: returnLineItems.nodes.map(toItem),
  }))
  return { orderNumber, returnable, hasFees: hasRestockingFee || hasReturnShippingFee, requested }
}
