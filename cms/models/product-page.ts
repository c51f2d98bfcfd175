import { METAFIELD_KEY_PATTERN } from '../../shared/buy-box'
import { field } from './fields'
import type { FieldDefinition, Fields, Fieldset } from './types'

/** Names a Shopify metafield, for a resolver's `metafield`. */
export function metafieldKeyField(
  label: string,
  { hint = '', required = false } = {},
): FieldDefinition {
  return field.value(label, {
    required,
    hint: `${hint} Its namespace and key, such as custom.care. Its definition in Shopify must allow storefront access.`.trim(),
    pattern: { regex: METAFIELD_KEY_PATTERN, description: 'Write it as namespace.key.' },
  })
}

/** What a story, a template and the site's default can each say about the top of a product page. */
export function productPageFields(whenEmpty: string, fieldset?: Fieldset): Fields {
  return {
    buy_box: field.buyBox('Buy box', {
      localized: true,
      fieldset,
      hint: `The whole column beside the pictures: start with a title, a price, options and the purchase. Leave empty to use ${whenEmpty}.`,
    }),
    gallery_layout: field.choice(
      'Product gallery',
      { grid: 'A grid of pictures', thumbnails: 'One picture, with thumbnails' },
      { fieldset, hint: `Leave empty to use ${whenEmpty}.` },
    ),
  }
}
