import type { CollectionView } from '#vetrina/server/lib/views/collection'
import type { ProductView } from '#vetrina/server/lib/views/product'
import type { SearchView } from '#vetrina/server/lib/views/search'
import type { EventItem, PageType, ShopEvent } from '#vetrina/shared/analytics'
import type { CartMovement } from '#vetrina/shared/cart'
import type { ProductCardData } from '#vetrina/shared/product'
import type { PageState } from '../../composables/usePage'
import { useCartStore } from '../../stores/cart'
import { eraseArmsWithoutConsent, useShownArms } from './arms'
import type { ShownArm } from './arms'
import { moveRecentlyViewed } from './recently-viewed'

declare module '#app' {
  interface RuntimeNuxtHooks {
    /** Fires only with the visitor's consent, and never in draft mode. */
    'analytics:event': (event: ShopEvent) => void
  }
}

type AnyView = Partial<ProductView & CollectionView & Pick<SearchView, 'terms'>>

/** As Shopify names a variant. */
function variantTitleOf(values: string[]): string {
  return values.join(' / ') || 'Default Title'
}

function itemOf({ line, quantity }: CartMovement): EventItem {
  const { productId, variantId, title, price, vendor, sku } = line
  const variantTitle = variantTitleOf(line.options.map(({ value }) => value))
  return { productId, variantId, title, price, quantity, vendor, variantTitle, sku }
}

function itemOfCard({ id, title, price }: ProductCardData): EventItem {
  return { productId: id, title, price }
}

function viewOf(page: PageState): AnyView {
  return page.view ?? {}
}

function pageTypeOf(page: PageState, marketPrefix: string): PageType {
  const { choice, listing, terms } = viewOf(page)
  const isPrefixed = `${page.path}/`.startsWith(`${marketPrefix}/`)
  const path = isPrefixed ? page.path.slice(marketPrefix.length) : page.path
  if (choice) return 'product'
  if (terms !== undefined) return 'search'
  if (listing) return 'collection'
  if (path === '/cart') return 'cart'
  return path === '' || path === '/' ? 'index' : 'page'
}

function eventsOf(page: PageState, marketPrefix: string): ShopEvent[] {
  const { choice, collection, listing, terms, title, head } = viewOf(page)
  const events: ShopEvent[] = [
    {
      name: 'page_viewed',
      path: page.path,
      title: head?.title ?? document.title,
      pageType: pageTypeOf(page, marketPrefix),
      resourceId: choice?.id ?? collection?.id,
    },
  ]
  if (choice?.variant) {
    const { id: variantId, price, sku } = choice.variant
    const item = {
      productId: choice.id,
      variantId,
      title: choice.title,
      price,
      vendor: choice.vendor,
      variantTitle: variantTitleOf(choice.options.map(({ selected }) => selected)),
      sku,
    }
    events.push({ name: 'product_viewed', items: [item] })
  }
  if (terms) {
    events.push({ name: 'search_submitted', terms })
  } else if (listing && title) {
    const items = listing.products.map(itemOfCard)
    events.push({ name: 'collection_viewed', title, items, collection })
  }
  return events
}

/** Reports each arm once it is on the page, and only to a visitor who was given it. */
function reportArms(emit: (event: ShopEvent) => void): void {
  function report(now: ShownArm[], before: ShownArm[] = []): void {
    const added = now.filter((shown) => shown.isAssigned && !before.includes(shown))
    // Two blocks of one name are one test.
    const arms = new Map(added.map(({ experiment, arm }) => [experiment, arm]))
    for (const [experiment, arm] of arms) emit({ name: 'experiment_viewed', experiment, arm })
  }
  watch(useShownArms(), report, { immediate: true, flush: 'post' })
}

/** Feeds the event stream while `isAllowed`. Choosing a variant or a filter is no new view. */
export function useEventStream(isAllowed: () => boolean): void {
  const nuxtApp = useNuxtApp()
  const page = usePage()
  const store = useCartStore()
  const { market } = useMarket()

  function emit(event: ShopEvent): void {
    if (isAllowed()) void nuxtApp.callHook('analytics:event', event)
  }

  watch(
    [isAllowed, () => page.value.path, () => viewOf(page.value).terms],
    () => eventsOf(page.value, market.prefix).forEach(emit),
    { immediate: true, flush: 'post' },
  )
  nuxtApp.hook('listing:extended', (products) => {
    const { title } = viewOf(page.value)
    if (title) emit({ name: 'collection_extended', title, items: products.map(itemOfCard) })
  })
  reportArms(emit)
  eraseArmsWithoutConsent()
  nuxtApp.hook('consent:changed', eraseArmsWithoutConsent)
  moveRecentlyViewed()
  nuxtApp.hook('consent:changed', moveRecentlyViewed)
  nuxtApp.hook('cart:changed', ({ added, removed }) => {
    if (added) emit({ name: 'product_added', items: added.map(itemOf) })
    if (removed) emit({ name: 'product_removed', items: removed.map(itemOf) })
  })
  nuxtApp.hook('cart:checkout', () => {
    if (!store.cart) return
    const items = store.cart.lines.map((line) => itemOf({ line, quantity: line.quantity }))
    emit({ name: 'checkout_started', total: store.cart.total, items })
  })
}
