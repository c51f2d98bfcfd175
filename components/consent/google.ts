import type { Consent, ShopEvent } from '#vetrina/shared/analytics'

const NAMES: Record<ShopEvent['name'], string> = {
  page_viewed: 'page_view',
  product_viewed: 'view_item',
  collection_viewed: 'view_item_list',
  search_submitted: 'search',
  product_added: 'add_to_cart',
  product_removed: 'remove_from_cart',
  checkout_started: 'begin_checkout',
}

const dataLayer = (): unknown[] => ((window as { dataLayer?: unknown[] }).dataLayer ??= [])
const numberIn = (gid: string | null | undefined): string | undefined => gid?.split('/').pop()

/** Sends an event as GA4's recommended one. */
export function pushToDataLayer(event: ShopEvent): void {
  const name = NAMES[event.name]
  if (event.name === 'page_viewed')
    return void dataLayer().push({
      event: name,
      page_location: location.href,
      page_title: event.title,
    })
  if (event.name === 'search_submitted')
    return void dataLayer().push({ event: name, search_term: event.terms })
  const items = event.items.map(({ productId, variantId, title, price, quantity = 1 }) => ({
    item_id: numberIn(productId),
    item_variant: numberIn(variantId),
    item_name: title,
    price: Number(price.amount),
    quantity,
  }))
  const value =
    'total' in event
      ? Number(event.total.amount)
      : Math.round(items.reduce((sum, item) => sum + item.price * item.quantity, 0) * 100) / 100
  // Tag Manager merges each push into the last, unless that is cleared.
  dataLayer().push(
    { ecommerce: null },
    {
      event: name,
      ecommerce: {
        currency: event.items[0]?.price.currencyCode,
        items,
        ...('title' in event ? { item_list_name: event.title } : { value }),
      },
    },
  )
}

export function startTagManager({ marketing }: Consent): void {
  const ads = marketing ? 'granted' : 'denied'
  // Consent Mode reads only an `arguments` object.
  const command = function (..._: unknown[]): void {
    // eslint-disable-next-line prefer-rest-params
    dataLayer().push(arguments)
  }
  command('consent', 'default', {
    analytics_storage: 'granted',
    ad_storage: ads,
    ad_user_data: ads,
    ad_personalization: ads,
  })
  dataLayer().push({ 'gtm.start': Date.now(), 'event': 'gtm.js' })
}
