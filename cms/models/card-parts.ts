import { definePart, field } from './define'
import { visibilityFields } from './frame'
import { linkFields } from './parts'

export const tagBadge = definePart({
  apiKey: 'card_tag_badge',
  yieldsKey: true,
  name: 'Badge for a tag',
  titleField: 'label',
  fields: {
    product_tag: field.value('Product tag', {
      required: true,
      hint: 'As it is written in Shopify. Capitals do not matter.',
    }),
    label: field.string('Label', { required: true, maxLength: 30 }),
    ...visibilityFields,
  },
})

export const promoTile = definePart({
  apiKey: 'collection_story_tile',
  yieldsKey: true,
  name: 'Promotional tile',
  titleField: 'heading',
  fields: {
    after_products: field.integer('After how many products', {
      required: true,
      min: 0,
      default: 4,
      hint: '0 puts it first. A page has 24 products. In a shorter collection, the tile comes last.',
    }),
    heading: field.string('Heading', { required: true }),
    text: field.text('Text'),
    picture: field.picture('Picture'),
    link_label: field.string('Link text', { hint: 'The whole tile is the link, also without it.' }),
    ...linkFields,
    width: field.choice(
      'Width',
      { single: 'One card', double: 'Two cards' },
      { default: 'single' },
    ),
    color_scheme: field.choice(
      'Colour scheme',
      { tint: 'Tint', dark: 'Dark', accent: 'Accent' },
      { default: 'tint' },
    ),
    hide_when_filtered: field.boolean('Hide while the shopper filters'),
    ...visibilityFields,
  },
})
