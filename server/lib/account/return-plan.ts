import type { OrderReturnsData, ReturnItem } from './returns'

export interface ReturnRequest {
  /** The id of the order's newest return when the form was shown, or empty. */
  latest: string
  items: { line: string; quantity: number; reason: string }[]
  note: string
}

interface RequestedLineItem {
  lineItemId: string
  quantity: number
  returnReasonDefinitionId?: string
  customerNote?: string
}

type ReturnPlan =
  { kind: 'send'; items: RequestedLineItem[] } | { kind: 'sentAlready' } | { kind: 'changed' }

function summary(items: Pick<ReturnItem, 'line' | 'quantity'>[]): string {
  return items
    .map(({ line, quantity }) => `${line}×${quantity}`)
    .sort()
    .join()
}

/**
 * Shopify would accept the same request twice while units are left. So a form counts only as long
 * as no return has come since it was shown, which covers a double click and a lost answer.
 */
export function planReturn(
  { latest, items, note }: ReturnRequest,
  { returnable, requested }: Pick<OrderReturnsData, 'returnable' | 'requested'>,
): ReturnPlan {
  const [newest] = requested
  if (newest && newest.id !== latest) {
    return { kind: summary(newest.items) === summary(items) ? 'sentAlready' : 'changed' }
  }

  const toSend: RequestedLineItem[] = []
  for (const { line, quantity, reason } of items) {
    const allowed = returnable.find((item) => item.line === line)
    if (!allowed || quantity > allowed.quantity) return { kind: 'changed' }
    toSend.push({
      lineItemId: allowed.lineId,
      quantity,
      returnReasonDefinitionId: reason || undefined,
      customerNote: note || undefined,
    })
  }
  return { kind: 'send', items: toSend }
}
