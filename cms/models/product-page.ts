import { field } from './fields'
import type { Fields, Fieldset } from './types'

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
