import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'featured_product',
  name: 'Featured product',
  icon: '🌟',
  group: 'Products',
  hint: 'One product with its options and its button, to be bought without leaving the page.',
  placement: ['section'],
  interactive: true,
  titleField: 'product',
  fields: {
    product: field.product('Product'),
    eyebrow: field.string('Eyebrow', { hint: 'A few small words above the product’s name.' }),
    text: field.text('Text'),
  },
})
