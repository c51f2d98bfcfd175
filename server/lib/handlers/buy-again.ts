import { mergeNotices } from '#vetrina/shared/cart'
import type { CartNotice } from '#vetrina/shared/cart'
import { marketPath } from '#vetrina/shared/markets'
import { describeFailure } from '../cart/failure'
import { leaveFlash } from '../cart/flash'
import { VisitorCart } from '../cart/visitor-cart'
import { reorderVariants } from '../commerce/reorder-variants'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { SignedOut } from '../account/client'
import { orderedLines } from '../account/orders'
import { planReorder } from '../account/reorder-plan'
import type { ReorderPlan } from '../account/reorder-plan'
import { inCustomersTurn } from '../account/turns'

function leftOutNotice({ title, path }: ReorderPlan['leftOut'][number]): CartNotice {
  const notice = { code: 'NOT_BOUGHT_AGAIN', message: t('account.notBoughtAgain', { name: title }) }
  if (!path) return notice
  const href = marketPath(currentScope().market, path)
  return { ...notice, link: { label: t('cart.suggestionChoose'), href } }
}

async function addOrder(orderNumber: string): Promise<CartNotice[] | undefined> {
  const order = await orderedLines(orderNumber)
  if (!order) return undefined

  const cart = await VisitorCart.open()
  const variantIds = order.lines.flatMap(({ variantId }) => variantId ?? [])
  const [variants, before] = await Promise.all([reorderVariants(variantIds), cart.read()])
  const { additions, leftOut } = planReorder(order.lines, variants, before.cart?.lines ?? [])

  const filled = additions.length ? await cart.fill({ lines: additions, extras: [] }) : undefined
  const problems = mergeNotices(leftOut.map(leftOutNotice), filled?.notices ?? [])
  if (problems.length) return problems
  const message = t('account.boughtAgain', { name: order.name })
  return [{ code: 'BOUGHT_AGAIN', message, calm: true }]
}

/** Puts an order's items into the cart, and gives the page that then says how it went. */
export async function buyAgain(orderNumber: string): Promise<string> {
  try {
    const notices = await inCustomersTurn(() => addOrder(orderNumber))
    if (!notices) return '/account'
    leaveFlash({ notices })
  } catch (error) {
    if (error instanceof SignedOut) return `/account/orders/${orderNumber}`
    leaveFlash({ notices: [describeFailure(error).notice] })
  }
  return '/cart'
}
