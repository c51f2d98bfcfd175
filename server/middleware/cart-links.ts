import { defineEventHandler } from 'h3'
import { decode, parsePath } from 'ufo'
import { rememberCampaign } from '../lib/cart/campaign'
import { followDiscountLink, followPermalink } from '../lib/cart/links'
import { hasDiscount } from '../lib/http/address'
import { currentScope } from '../lib/scope'

const LINK = /^\/(?:discount\/(?<code>[^/]+)|cart\/(?<items>\d[^/]*))\/?$/

/** The links that marketing emails use. They are no routes, because they also answer under each market's prefix. */
export default defineEventHandler((event) => {
  if (event.method !== 'GET') return
  const url = event.node.req.originalUrl ?? event.path
  const { pathname, search } = parsePath(url)
  const { prefix } = currentScope().market
  const { code, items } =
    (pathname.startsWith(prefix) && LINK.exec(pathname.slice(prefix.length))?.groups) || {}
  if (!code && !items && !hasDiscount(url)) return
  rememberCampaign()
  const query = new URLSearchParams(search)
  if (items) return followPermalink(event, decode(items), query)
  const link = code
    ? { code: decode(code), target: query.get('redirect') }
    : { code: query.getAll('discount').at(-1) ?? '', target: pathname }
  query.delete(code ? 'redirect' : 'discount')
  return followDiscountLink(event, link, query)
})
