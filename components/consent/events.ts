import type { CollectionView } from '#vetrina/server/lib/views/collection'
import type { ProductView } from '#vetrina/server/lib/views/product'
import type { SearchView } from '#vetrina/server/lib/views/search'
import type { EventItem, ShopEvent } from '#vetrina/shared/analytics'
import type { CartLine } from '#vetrina/shared/cart'
import type { PageState } from '../../composables/usePage'
import { useCartStore } from '../../stores/cart'

declare module '#app' {
  interface RuntimeNuxtHooks {
    /** Fires only with the visitor's consent, and never in draft mode. */
    'analytics:event': (event: ShopEvent) => void
  }
}

const itemOf = ({ productId, variantId, title, price }: CartLine, quantity: number): EventItem => ({
  productId,
  variantId,
  title,
  price,
  quantity,
})

function eventsOf({ path, view: shown }: PageState): ShopEvent[] {
  const { choice, listing, terms, title, head } = (shown ?? {}) as Partial<
    ProductView & CollectionView & Pick<SearchView, 'terms'>
  >
  const events: ShopEvent[] = [{ name: 'page_viewed', path, title: head?.title ?? document.title }]
  if (choice?.variant)
    events.push({
      name: 'product_viewed',
      items: [
        {
          productId: choice.id,
          variantId: choice.variant.id,
          title: choice.title,
          price: choice.variant.price,
        },
      ],
    })
  if (terms) events.push({ name: 'search_submitted', terms })
  else if (listing && title)
    events.push({
      name: 'collection_viewed',
      title,
      items: listing.products.map(({ id, title, price }) => ({ productId: id, title, price })),
    })
  return events
}

/** Feeds the event stream while `isAllowed`. Choosing a variant or a filter is no new view. */
export function useEventStream(isAllowed: () => boolean): void {
  const nuxtApp = useNuxtApp()
  const page = usePage()
  const cart = useCartStore()
  const emit = (event: ShopEvent): unknown =>
    isAllowed() && nuxtApp.callHook('analytics:event', event)

  watch(
    () =>
      isAllowed() &&
      `${page.value.path} ${(page.value.view as Partial<SearchView> | undefined)?.terms}`,
    () => eventsOf(page.value).forEach(emit),
    { immediate: true, flush: 'post' },
  )
  nuxtApp.hook('cart:changed', ({ added, removed }) => {
    if (added)
      emit({
        name: 'product_added',
        items: added.map(({ line, quantity }) => itemOf(line, quantity)),
      })
    if (removed)
      emit({
        name: 'product_removed',
        items: removed.map(({ line, quantity }) => itemOf(line, quantity)),
      })
  })
  nuxtApp.hook(
    'cart:checkout',
    () =>
      void (
        cart.cart &&
        emit({
          name: 'checkout_started',
          total: cart.cart.total,
          items: cart.cart.lines.map((line) => itemOf(line, line.quantity)),
        })
      ),
  )
}
