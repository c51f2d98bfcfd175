import { useNitroApp } from 'nitropack/runtime'
import { markets } from '#vetrina-config'
import { isLocalPath, locateMarket, marketPath } from '#vetrina/shared/markets'
import { withQuery } from '#vetrina/shared/preview'
import type { ViewResult } from '#vetrina/shared/view'
import { shopRedirect } from '../commerce/online-store'
import { contentRedirect } from '../content/redirects'
import { safeAddress } from '../content/text/addresses'
import { optional } from '../failures'
import { log } from '../log'
import { currentScope, runInScope } from '../scope'
import type { Scope } from '../scope'
import { settings } from '../settings'
import type { ViewRequest } from './define-view'

const MAX_HOPS = 10
const LOOP = 'loop'

type Redirect = Extract<ViewResult, { redirect: unknown }>

/** What the page at a site path shows, as part of this request. */
export function viewAt(
  path: string,
  changes: Partial<Scope> = {},
): Promise<ViewResult | undefined> {
  return runInScope({ ...currentScope(), ...changes }, async () => {
    const response = await useNitroApp().localFetch(
      `/api/views${path.replace(/^\/(?=$|\?)/, '')}`,
      {},
    )
    return response.json().catch(() => undefined)
  })
}

function inAnotherMarket({
  host,
  pathname,
  search,
}: URL): ReturnType<typeof locateMarket> | undefined {
  if (
    host !== new URL(settings().NUXT_PUBLIC_SITE_URL).host &&
    !markets.some((market) => market.host === host)
  )
    return
  const { market, path } = locateMarket(markets, host, pathname)
  return { market, path: path + search }
}

/** Asked only about a path where nothing lives, so no redirect can hide a page. A chain becomes one hop, and a loop a 404. */
export async function findRedirect({ path, query }: ViewRequest): Promise<Redirect | undefined> {
  const { market, redirectTrail: trail = [] } = currentScope()
  if (trail.includes(`${market.id} ${path}`) || trail.length >= MAX_HOPS) {
    log.warn({ paths: trail }, 'These redirects form a loop')
    return void trail.push(LOOP)
  }
  const [own, shops] = await Promise.all([
    optional('redirects', () => contentRedirect(path), undefined),
    optional('the shop’s redirects', () => shopRedirect(path), undefined),
  ])
  const found = own ?? shops
  const target = safeAddress(found?.target)
  if (!found || !target || !/^(?:\/|https?:)/.test(target)) return
  const status = found.permanent ? 301 : 302
  const to = withQuery(target, String(query))
  trail.push(`${market.id} ${path}`)
  const place = isLocalPath(target) ? { market, path: to } : inAnotherMarket(new URL(to))
  const next =
    place &&
    (await viewAt(place.path.split('#')[0]!, { market: place.market, redirectTrail: trail }))
  if (trail.includes(LOOP)) return
  if (!isLocalPath(target)) return { redirect: { to, status } }
  return {
    redirect:
      next && 'redirect' in next
        ? { to: next.redirect.to, status: next.redirect.status === 302 ? 302 : status }
        : { to: marketPath(market, to), status },
  }
}
