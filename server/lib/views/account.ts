import type { ResultOf } from 'gql.tada'
import type { Paging } from '#vetrina/shared/collection'
import type { Money } from '#vetrina/shared/money'
import type { View } from '#vetrina/shared/view'
import { customerAddresses } from '../account/addresses'
import type { AccountAddress } from '../account/addresses'
import { signInUrl } from '../account/attempts'
import { customerApi, SignedOut } from '../account/client'
import { Profile } from '../account/documents'
import { accountFlash } from '../account/notice'
import type { AccountNotice } from '../account/notice'
import { Orders } from '../account/order-documents'
import { orderDetails, toOrderRow } from '../account/orders'
import type { OrderDetails, OrderRow } from '../account/orders'
import { shopifyAccountUrl } from '../account/shopify-pages'
import { ownSubscriptionPages, storeCredit } from '../account/standing'
import { shopCountries } from '../commerce/shop'
import { t } from '../phrases'
import { keepPrivate } from '../scope'
import { settings } from '../settings'
import { notFound, redirect } from './define-view'
import type { ViewRequest } from './define-view'
import { describePage } from './head'
import { readPage } from './paging'

export type { AccountAddress }

const PAGE_SIZE = 10

type Part =
  | {
      part: 'orders'
      orders: OrderRow[]
      paging: Paging
      credit: Money[]
      subscriptionsUrl?: string
    }
  | ({ part: 'order' } & OrderDetails)
  | { part: 'addresses'; addresses: AccountAddress[]; countries: { code: string; name: string }[] }
  | { part: 'profile'; profile: ResultOf<typeof Profile>['customer'] }
  | { part: 'failed' }

export type AccountView = View & Part & { notice?: AccountNotice }

function ordersPath(page: number, side: 'before' | 'after', cursor: string | null): string {
  const query = new URLSearchParams({ page: String(Math.max(1, page)), [side]: cursor ?? '' })
  return `/account?${query}`
}

async function ordersPart(query: URLSearchParams): Promise<Part> {
  const page = readPage(query)
  const before = query.get('before')
  const after = query.get('after')
  const range = before ? { last: PAGE_SIZE, before } : { first: PAGE_SIZE, after }
  const { customer } = await customerApi(Orders, range)
  // After the orders, which sign the visitor in or refresh their token.
  const [credit, subscriptionsUrl] = await Promise.all([storeCredit(), ownSubscriptionPages()])

  const { hasPreviousPage, hasNextPage, startCursor, endCursor } = customer.orders.pageInfo
  const paging = {
    page,
    pages: null,
    previous: hasPreviousPage ? ordersPath(page - 1, 'before', startCursor) : null,
    next: hasNextPage ? ordersPath(page + 1, 'after', endCursor) : null,
  }
  const orders = customer.orders.nodes.map(toOrderRow)
  return { part: 'orders', orders, paging, credit, subscriptionsUrl }
}

async function partAt({ path, query }: ViewRequest): Promise<Part> {
  const orderNumber = /^\/account\/orders\/(\d{1,18})$/.exec(path)?.[1]
  if (orderNumber) {
    const details = await orderDetails(orderNumber)
    return details ? { part: 'order', ...details } : notFound()
  }

  switch (path) {
    case '/account':
      return ordersPart(query)
    case '/account/addresses': {
      const addresses = await customerAddresses()
      return { part: 'addresses', addresses, countries: await shopCountries() }
    }
    case '/account/profile': {
      const { customer } = await customerApi(Profile, {})
      return { part: 'profile', profile: customer }
    }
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
  if (!settings().NUXT_SHOPIFY_CUSTOMER_CLIENT_ID) {
    const address = (await shopifyAccountUrl()) ?? notFound()
    redirect(address, 302)
  }
  try {
    const part = await partAt(request)
    const page = describePage({ title: t('site.account'), path: request.path, noindex: true })
    return { ...page, ...part, notice: accountFlash.take() }
  } catch (error) {
    if (!(error instanceof SignedOut)) throw error
    return redirect(await signInUrl(request.path), 302)
  }
}
