import type { RouteLocationNormalized } from 'vue-router'
import { markets } from '#vetrina-config'
import { locateMarket } from '#vetrina/shared/markets'
import type { SiteView } from '#vetrina/shared/site'
import type { ViewResult } from '#vetrina/shared/view'
import type { PageState } from '../composables/usePage'

type Redirect = Extract<ViewResult, { redirect: unknown }>

const withoutHash = (route: RouteLocationNormalized): string => route.fullPath.split('#')[0]!

/** Loads each page's view and the site's frame before the route changes, so that both change at once. */
export default defineNuxtPlugin((nuxtApp) => {
  const router = useRouter()
  const { market, api } = useMarket()
  const { data } = nuxtApp.payload
  const event = import.meta.server ? useRequestEvent() : undefined
  const loads = useState('page-loads', () => 0)
  let refreshes = 0
  const loaded = new WeakMap<RouteLocationNormalized, PageState>()

  async function get<T>(path: string): Promise<T> {
    const response = await (event ? event.fetch(api(path)) : fetch(api(path)))
    const body = await response.json()
    if (!response.ok && !body.failure) throw createError({ status: response.status, fatal: true })
    return body
  }

  async function load(
    route: RouteLocationNormalized,
    knownSite?: SiteView,
  ): Promise<PageState | Redirect> {
    const { path } = locateMarket(markets, market.host, route.path)
    const query = withoutHash(route).slice(route.path.length)
    const [site, result] = await Promise.all([
      knownSite ?? get<SiteView>('/api/site'),
      route.meta.view ? get<ViewResult>(`/api/views${path.replace(/\/$/, '')}${query}`) : undefined,
    ])
    return result && 'redirect' in result ? result : { path: route.path, site, ...result }
  }

  addRouteMiddleware(async (to, from) => {
    if (event) {
      const page = await load(to)
      if ('redirect' in page)
        return nuxtApp.runWithContext(() =>
          navigateTo(page.redirect.to, { redirectCode: page.redirect.status, external: true }),
        )
      data.page = page
      if (page.failure) setResponseStatus(event, page.failure)
      if (page.failure === 503) event.node.res.setHeader('Retry-After', '10')
      return
    }
    if (nuxtApp.isHydrating || (to.hash !== from.hash && withoutHash(to) === withoutHash(from)))
      return

    const inThisMarket = locateMarket(markets, market.host, to.path).market === market
    loads.value++
    const page =
      inThisMarket &&
      (await load(to, to.path === from.path ? (data.page as PageState).site : undefined).catch(
        () => null,
      ))
    loads.value--
    if (page && !('redirect' in page)) return void loaded.set(to, page)
    // The server does the rest best: another market, a redirect, or the reason for a failure.
    location.assign(to.fullPath)
    return false
  })

  router.afterEach((to, _from, failure) => {
    if (!failure && loaded.has(to)) data.page = loaded.get(to)
  })

  return {
    provide: {
      /** Reads the current page again, in place. */
      async refreshPage(): Promise<void> {
        const [route, turn] = [router.currentRoute.value, ++refreshes]
        const page = await load(route)
        if (route !== router.currentRoute.value || turn !== refreshes) return
        if ('redirect' in page) location.assign(page.redirect.to)
        else data.page = page
      },
    },
  }
})
