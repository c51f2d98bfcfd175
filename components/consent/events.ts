import type { CollectionView } from '#vetrina/server/lib/views/collection'
import type { ProductView } from '#vetrina/server/lib/views/product'
import type { SearchView } from '#vetrina/server/lib/views/search'
import type { EventItem, ShopEvent } from '#vetrina/shared/analytics'
import type { CartMovement } from '#vetrina/shared/cart'
import type { PageState } from '../../composables/usePage'
import { useCartStore } from '../../stores/cart'

declare module '#app' {
  interface RuntimeNuxtHooks {
    /** Fires only with the visitor's consent, and never in draft mode. */
    'analytics:event': (event: ShopEvent) => void
  }
}

type AnyView = Partial<ProductView & CollectionView & Pick<SearchView, 'terms'>>

function itemOf({ line, quantity }: CartMovement): EventItem {
  const { productId, variantId, title, price } = line
  return { productId, variantId, title, price, quantity }
}

function viewOf(page: PageState): AnyView {
  return page.view ?? {}
}

function eventsOf(page: PageState): ShopEvent[] {
  const { choice, listing, terms, title, head } = viewOf(page)
  const events: ShopEvent[] = [
    { name: 'page_viewed', path: page.path, title: head?.title ?? document.title },
  ]
  if (choice?.variant) {
    const { id: variantId, price } = choice.variant
    const item = { productId: choice.id, variantId, title: choice.title, price }
    events.push({ name: 'product_viewed', items: [item] })
  }
  if (terms) {
    events.push({ name: 'search_submitted', terms })
  } else if (listing && title) {
    const items = listing.products.map((product) => ({
      productId: product.id,
      title: product.title,
      price: product.price,
    }))
    events.push({ name: 'collection_viewed', title, items })
  }
  return events
}

/** Feeds the event stream while `isAllowed`. Choosing a variant or a filter is no new view. */
export function useEventStream(isAllowed: () => boolean): void {
  const nuxtApp = useNuxtApp()
  const page = usePage()
  const store = useCartStore()

  function emit(event: ShopEvent): void {
    if (isAllowed()) void nuxtApp.callHook('analytics:event', event)
  }

  watch(
    [isAllowed, () => page.value.path, () => viewOf(page.value).terms],
    () => eventsOf(page.value).forEach(emit),
    { immediate: true, flush: 'post' },
  )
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
