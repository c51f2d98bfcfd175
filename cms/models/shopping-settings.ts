import { definePart, field } from './define'
import { visibilityFields } from './frame'
import type { Fields, Fieldset } from './types'

const fieldset: Fieldset = { title: 'Cart and wishlist', collapsed: true }

const freeShippingOffer = definePart({
  apiKey: 'free_shipping_threshold',
  yieldsKey: true,
  name: 'Free shipping threshold',
  titleField: 'currency',
  fields: {
    amount: field.float('Amount', {
      required: true,
      min: 0,
      hint: 'The same as in your shipping rates in Shopify, which decide at checkout.',
    }),
    currency: field.value('Currency', {
      required: true,
      hint: 'A cart in another currency shows no progress.',
      pattern: { regex: '^[A-Z]{3}$', description: 'Three capitals, such as USD or EUR.' },
    }),
    ...visibilityFields,
  },
})

/** The fields of Site settings for the cart and the wishlist. Left empty, each feature is off. */
export const shoppingFields: Fields = {
  free_shipping_thresholds: field.parts('Free shipping', [freeShippingOffer], {
    fieldset,
    hint: 'The cart shows how much is missing. The first that fits the market and currency applies.',
  }),
  cart_suggestion_source: field.choice(
    'Suggestions in the cart',
    {
      none: 'None',
      picked: 'The products picked below',
      complementary: 'Complementary products from Shopify, then those picked below',
      related: 'Related products from Shopify, then those picked below',
    },
    { fieldset, default: 'none' },
  ),
  cart_suggestion_products: field.products('Products to suggest', {
    fieldset,
    max: 12,
    hint: 'An empty cart shows these too.',
  }),
  wishlist_enabled: field.boolean('Wishlist', {
    fieldset,
    hint: 'Puts a heart on products and in the header. The list is kept in the visitor’s browser.',
  }),
  wishlist_page: field.record('Wishlist page', ['page'], {
    fieldset,
    hint: 'A page with the Wishlist block. Leave empty for a plain one at /wishlist.',
  }),
}
