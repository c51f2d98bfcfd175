import type { DemoKit } from './kit'

const THRESHOLDS = [
  { amount: 120, currency: 'USD' },
  { amount: 100, currency: 'EUR' },
]

/** The demo's Site settings for the cart and the wishlist. Japan has no free shipping. */
export function shoppingSettings(kit: DemoKit): object {
  const picked = ['morning-mug', 'breakfast-bowl', 'care-wax'].map((handle) => kit.product(handle))
  return {
    free_shipping_thresholds: THRESHOLDS.map((fields) =>
      kit.block('free_shipping_threshold', fields),
    ),
    cart_suggestion_source: 'complementary',
    cart_suggestion_products: [...new Set(picked)].filter(Boolean),
    wishlist_enabled: true,
  }
}
