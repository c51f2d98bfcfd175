import type { FragmentOf, ResultOf } from 'gql.tada'
import type { Paging } from '#vetrina/shared/collection'
import { formatMoment } from '#vetrina/shared/dates'
import type { View } from '#vetrina/shared/view'
import { accountFlash } from '../account/changes'
import type { AccountNotice } from '../account/changes'
import { customerApi, SignedOut } from '../account/client'
import { Addresses, Order, Orders, Profile } from '../account/documents'
import type { OrderSummary } from '../account/documents'
import { orderState } from '../account/order-state'
import { shopAccountUrl, shopCountries } from '../commerce/shop'
import { t } from '../phrases'
import { currentScope, keepPrivate } from '../scope'
import { settings } from '../settings'
import { notFound, redirect } from './define-view'
import type { ViewRequest } from './define-view'
import { describePage } from './head'
import { readPage } from './paging'
import { signInUrl } from '../handlers/sign-in'

const PAGE_SIZE = 10

type FullOrder = NonNullable<ResultOf<typeof Order>['order']>
type OrderRow = Pick<FullOrder, 'name' | 'totalPrice'> & {
  to: string
  date: string
  status: string
}
export type AccountAddress = ResultOf<
  typeof Addresses
>['customer']['addresses']['nodes'][number] & { isDefault: boolean }

type Part =
  | { part: 'orders'; orders: OrderRow[]; paging: Paging }
  | {
      part: 'order'
      order: OrderRow & Omit<FullOrder, 'lineItems'>
      lines: FullOrder['lineItems']['nodes']
    }
  | { part: 'addresses'; addresses: AccountAddress[]; countries: { code: string; name: string }[] }
  | { part: 'profile'; profile: ResultOf<typeof Profile>['customer'] }
  | { part: 'failed' }

export type AccountView = View & Part & { notice?: AccountNotice }

function toRow({
  id,
  name,
  totalPrice,
  processedAt,
  ...progress
}: FragmentOf<typeof OrderSummary>): OrderRow {
  return {
    name,
    totalPrice,
    to: `/account/orders/${/\d+/.exec(id)}`,
    date: formatMoment(processedAt, currentScope().market),
    status: t(`account.${orderState(progress)}`),
  }
}

async function orders(query: URLSearchParams): Promise<Part> {
  const [page, before] = [readPage(query), query.get('before')]
  const { nodes, pageInfo } = (
    await customerApi(
      Orders,
      before ? { last: PAGE_SIZE, before } : { first: PAGE_SIZE, after: query.get('after') },
    )
  ).customer.orders
  const link = (number: number, name: string, cursor: string | null): string =>
    `/account?${new URLSearchParams({ page: String(Math.max(1, number)), [name]: cursor! })}`
  const paging = {
    page,
    pages: null,
    previous: pageInfo.hasPreviousPage ? link(page - 1, 'before', pageInfo.startCursor) : null,
    next: pageInfo.hasNextPage ? link(page + 1, 'after', pageInfo.endCursor) : null,
  }
  return { part: 'orders', orders: nodes.map(toRow), paging }
}

type OrderLine = FullOrder['lineItems']['nodes'][number]

/** Shopify's `totalPrice` of a line is before the line's own discounts. */
function afterDiscounts(line: OrderLine): OrderLine {
  if (!line.totalPrice) return line
  const amount = Number(line.totalPrice.amount) - Number(line.totalDiscount.amount)
  return { ...line, totalPrice: { ...line.totalPrice, amount: String(Number(amount.toFixed(3))) } }
}

/** Shopify answers only with the customer's own orders. */
async function order(
  number: string,
  after: string | null = null,
): Promise<Part & { part: 'order' }> {
  const {
    lineItems: { nodes, pageInfo },
    ...found
  } = (await customerApi(Order, { id: `gid://shopify/Order/${number}`, after })).order ?? notFound()
  return {
    part: 'order',
    order: { ...found, ...toRow(found) },
    lines: [
      ...nodes.map(afterDiscounts),
      ...(pageInfo.hasNextPage ? (await order(number, pageInfo.endCursor)).lines : []),
    ],
  }
}

async function addresses(after: string | null = null): Promise<AccountAddress[]> {
  const {
    defaultAddress,
    addresses: { nodes, pageInfo },
  } = (await customerApi(Addresses, { after })).customer
  return [
    ...nodes.map((address) => ({ ...address, isDefault: address.id === defaultAddress?.id })),
    ...(pageInfo.hasNextPage ? await addresses(pageInfo.endCursor) : []),
  ]
}

async function partAt({ path, query }: ViewRequest): Promise<Part> {
  const number = /^\/account\/orders\/(\d{1,18})$/.exec(path)?.[1]
  if (number) return order(number)
  switch (path) {
    case '/account':
      return orders(query)
    case '/account/addresses':
      return { part: 'addresses', addresses: await addresses(), countries: await shopCountries() }
    case '/account/profile':
      return { part: 'profile', profile: (await customerApi(Profile, {})).customer }
    case '/account/failed':
      return { part: 'failed' }
    // A theme has these.
    case '/account/login':
    case '/account/register':
      return redirect('/account', 302)
    default:
      return notFound()
  }
}

export async function accountView(request: ViewRequest): Promise<AccountView> {
  keepPrivate()
  if (!settings().NUXT_SHOPIFY_CUSTOMER_CLIENT_ID) redirect(await shopAccountUrl(), 302)
  const part = await partAt(request).catch(async (error: unknown) => {
    if (!(error instanceof SignedOut)) throw error
    return redirect(await signInUrl(request.path), 302)
  })
  return {
    ...describePage({ title: t('site.account'), path: request.path, noindex: true }),
    ...part,
    notice: accountFlash.take(),
  }
}
