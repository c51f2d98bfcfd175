import { defineEventHandler } from 'h3'
import { decode, parsePath } from 'ufo'
import { rememberCampaign } from '../lib/cart/campaign'
import { followDiscountLink } from '../lib/cart/discount-links'
import { followPermalink } from '../lib/cart/permalinks'
import { hasDiscount } from '../lib/http/address'
import { currentScope } from '../lib/scope'

const DISCOUNT_PATH = /^\/discount\/([^/]+)\/?$/
const PERMALINK_PATH = /^\/cart\/(\d[^/]*)\/?$/

/** The links of marketing emails. They are no routes, since they also answer under each market. */
export default defineEventHandler((event) => {
  if (event.method !== 'GET') return
  const url = event.node.req.originalUrl ?? event.path
  const { pathname, search } = parsePath(url)
  const { prefix } = currentScope().market
  const path = pathname.startsWith(prefix) ? pathname.slice(prefix.length) : ''
  const items = PERMALINK_PATH.exec(path)?.[1]
  const codeInPath = DISCOUNT_PATH.exec(path)?.[1]
  if (!items && !codeInPath && !hasDiscount(url)) return

  rememberCampaign()
  const query = new URLSearchParams(search)
  if (items) return followPermalink(event, { items: decode(items), query })
  if (codeInPath) {
    const target = query.get('redirect')
    query.delete('redirect')
    return followDiscountLink(event, { code: decode(codeInPath), target, query })
  }
  const code = query.getAll('discount').at(-1) ?? ''
  query.delete('discount')
  return followDiscountLink(event, { code, target: pathname, query })
})
