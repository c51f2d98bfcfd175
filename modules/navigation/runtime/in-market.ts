import type { RouteLocationRaw } from 'vue-router'
import { useNuxtApp, useRouter } from '#app'
import { markets } from '#vetrina-config'
import { publicEntries } from '#vetrina-public-entries'
import type { DocumentState } from '#vetrina/composables/useDocumentState'
import type { PageState } from '#vetrina/composables/usePage'
import { linkTarget } from '#vetrina/shared/links'
import type { LinkContext } from '#vetrina/shared/links'
import { isLocalPath } from '#vetrina/shared/markets'
import { withPreview } from '#vetrina/shared/preview'

export interface MarketLinks {
  context: LinkContext
  /** In draft mode, it adds the grant. */
  granted: (url: string) => string
  /** The address of a site path in this market. Anything else passes through. */
  href: (path: string) => string
}

/** It reads the payload itself, so that it holds in a site that has replaced our composables. */
export function useMarketLinks(): MarketLinks {
  const { data } = useNuxtApp().payload
  const document = data.document as DocumentState
  const market = markets.find(({ id }) => id === document.marketId)!
  const context = { markets, market, publicEntries }

  function granted(url: string): string {
    // A site's route middleware runs before the page's data is there.
    const page = data.page as PageState | undefined
    const preview = page ? page.site.preview : document.preview
    return preview ? withPreview(url, preview) : url
  }

  function href(path: string): string {
    return isLocalPath(path) ? granted(linkTarget(path, context)) : path
  }

  return { context, granted, href }
}

/** Puts any of the router's ways to name a place into this market. */
export function useRouteInMarket(): (to: RouteLocationRaw) => RouteLocationRaw {
  const router = useRouter()
  const { href } = useMarketLinks()

  return (to) => {
    if (typeof to === 'string') {
      // What is relative to this page is in its market, and lacks only the grant.
      return href(to.startsWith('?') ? router.currentRoute.value.path + to : to)
    }
    const { path, query, hash } = router.resolve(href(router.resolve(to).fullPath))
    return { path, query, hash, replace: to.replace, force: to.force, state: to.state }
  }
}
