import type { CartNotice } from '#vetrina/shared/cart'
import { t } from '../../phrases'
import type { Outcome } from './calls'
import type { ShopifyCart, ShopifyLine, UserError } from './documents'
import { toLine } from './map'

function nameOf(line: ShopifyLine): string {
  const { title, options } = toLine(line)
  return options.length ? `${title} (${options.map(({ value }) => value).join(' / ')})` : title
}

/** Shopify's messages are translated, and name the limits of a rule. Ours replace those that speak of ids. */
export function refusalNotice({ code, field, message }: UserError): CartNotice {
  if (code === 'INVALID_MERCHANDISE_LINE') return { code, message: t('cart.notice.lineGone') }
  if (code === 'VARIANT_REQUIRES_SELLING_PLAN') return { code, message: t('cart.notice.needsPlan') }
  if (code === 'SELLING_PLAN_NOT_APPLICABLE') return { code, message: t('cart.notice.wrongPlan') }
  if (code === 'INVALID' && field?.includes('merchandiseId'))
    return { code, message: t('cart.notice.unavailable') }
  return { code: code ?? 'INVALID', message }
}

/** Shopify keeps a line that has no stock left, at zero. */
export function soldOutNotices(cart: ShopifyCart): CartNotice[] {
  return cart.lines.nodes
    .filter((line) => !line.quantity)
    .map((line) => ({
      code: 'MERCHANDISE_OUT_OF_STOCK',
      message: t('cart.notice.soldOut', { name: nameOf(line) }),
    }))
}

/** A reason for each line that holds less than was wanted of it. `wanted` is by line id. */
export function shortfallNotices(
  { cart, warnings }: Outcome,
  wanted: Map<string, number>,
): CartNotice[] {
  return (cart?.lines.nodes ?? []).flatMap((line) => {
    const warning = warnings.find(({ target }) => target === line.id)
    const short =
      warning?.code === 'MERCHANDISE_NOT_ENOUGH_STOCK' || line.quantity < (wanted.get(line.id) ?? 0)
    if (!line.quantity || !short) return []
    const code = warning?.code ?? 'QUANTITY_REDUCED'
    const key = code.endsWith('_STOCK') ? 'cart.notice.lowStock' : 'cart.notice.reduced'
    return [
      { code, lineId: line.id, message: t(key, { count: line.quantity, name: nameOf(line) }) },
    ]
  })
}

/** For lines that Shopify dropped by itself, as it may when the country changes. */
export function droppedNotices(before: ShopifyCart, after: ShopifyCart): CartNotice[] {
  const kept = new Set(after.lines.nodes.map((line) => line.merchandise.id))
  return before.lines.nodes
    .filter((line) => !kept.has(line.merchandise.id))
    .map((line) => ({
      code: 'MERCHANDISE_NOT_APPLICABLE',
      message: t('cart.notice.notInMarket', { name: nameOf(line) }),
    }))
}
