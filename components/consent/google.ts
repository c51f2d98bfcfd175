import type { Consent, EventItem, ShopEvent } from '#vetrina/shared/analytics'

const NAMES: Record<ShopEvent['name'], string> = {
  page_viewed: 'page_view',
  product_viewed: 'view_item',
  collection_viewed: 'view_item_list',
  collection_extended: 'view_item_list',
  search_submitted: 'search',
  product_added: 'add_to_cart',
  product_removed: 'remove_from_cart',
  checkout_started: 'begin_checkout',
  experiment_viewed: 'experience_impression',
}

function dataLayer(): unknown[] {
  const host = window as { dataLayer?: unknown[] }
  host.dataLayer ??= []
  return host.dataLayer
}

function numberIn(gid: string | null | undefined): string | undefined {
  return gid?.split('/').pop()
}

function toItem({ productId, variantId, title, price, quantity = 1 }: EventItem): object {
  return {
    item_id: numberIn(productId),
    item_variant: numberIn(variantId),
    item_name: title,
    price: Number(price.amount),
    quantity,
  }
}

function valueOf(items: EventItem[]): number {
  const amounts = items.map(({ price, quantity = 1 }) => Number(price.amount) * quantity)
  const sum = amounts.reduce((total, amount) => total + amount, 0)
  // No currency has more than three decimals.
  return Number(sum.toFixed(3))
}

function ecommerceOf(event: Extract<ShopEvent, { items: unknown }>): object {
  const common = { currency: event.items[0]?.price.currencyCode, items: event.items.map(toItem) }
  if ('title' in event) return { ...common, item_list_name: event.title }
  if (event.name === 'checkout_started') return { ...common, value: Number(event.total.amount) }
  return { ...common, value: valueOf(event.items) }
}

/** Sends an event as GA4's recommended one. */
export function pushToDataLayer(event: ShopEvent): void {
  const name = NAMES[event.name]
  if (event.name === 'page_viewed') {
    dataLayer().push({ event: name, page_location: location.href, page_title: event.title })
  } else if (event.name === 'search_submitted') {
    dataLayer().push({ event: name, search_term: event.terms })
  } else if (event.name === 'experiment_viewed') {
    const { experiment, arm } = event
    dataLayer().push({ event: name, experiment_id: experiment, variant_id: arm })
  } else {
    // Tag Manager merges each push into the last, unless that is cleared.
    dataLayer().push({ ecommerce: null })
    dataLayer().push({ event: name, ecommerce: ecommerceOf(event) })
  }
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
