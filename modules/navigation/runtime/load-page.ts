import type { RouteLocationNormalized } from 'vue-router'
import { createError, useNuxtApp, useRequestEvent } from '#app'
import type { DocumentState } from '#vetrina/composables/useDocumentState'
import type { PageState } from '#vetrina/composables/usePage'
import { plainPageView, unlisted } from '#vetrina/shared/alternates'
import { locateMarket, MARKET_PARAM } from '#vetrina/shared/markets'
import { withPreview, withQuery } from '#vetrina/shared/preview'
import type { SiteView } from '#vetrina/shared/site'
import type { ViewResult } from '#vetrina/shared/view'
import { useMarketLinks } from './in-market'

type Redirect = Extract<ViewResult, { redirect: unknown }>

interface LoadOptions {
  /** Spares the request for the site's frame. */
  site?: SiteView
  signal?: AbortSignal
}

export type LoadPage = (
  route: RouteLocationNormalized,
  options?: LoadOptions,
) => Promise<PageState | Redirect>

export function withoutHash(route: RouteLocationNormalized): string {
  return route.fullPath.replace(/#.*/s, '')
}

/** Reads a route's view and the site's frame. A `TypeError` means that no answer came. */
export function usePageLoader(): LoadPage {
  const { siteUrl, isUnlisted } = useNuxtApp().payload.data.document as DocumentState
  const { context, granted } = useMarketLinks()
  const { markets, market } = context
  const event = import.meta.server ? useRequestEvent() : undefined

  async function get<T>(path: string, signal?: AbortSignal): Promise<T> {
    const url = granted(withQuery(path, `${MARKET_PARAM}=${market.id}`))
    const response = event ? await event.fetch(url) : await fetch(url, { signal })
    const body = await response.json()
    if (!response.ok && !body.failure) throw createError({ status: response.status, fatal: true })
    return body
  }

  async function viewOf(route: RouteLocationNormalized, signal?: AbortSignal): Promise<ViewResult> {
    const { path } = locateMarket(markets, market.host, route.path)
    const query = withoutHash(route).slice(route.path.length)
    if (route.meta.view) return get(`/api/views${path.replace(/\/$/, '')}${query}`, signal)

    const view = plainPageView({ markets, market, siteUrl, path, query: withPreview(query, null) })
    return { view: isUnlisted ? unlisted(view) : view }
  }

  return async (route, options = {}) => {
    const [site, result] = await Promise.all([
      options.site ?? get<SiteView>('/api/site', options.signal),
      viewOf(route, options.signal),
    ])
    if ('redirect' in result) return result

    const page: PageState = { path: route.path, site, ...result }
    if (page.view && route.meta.private) page.view = unlisted(page.view)
    return page
  }
}
