import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_title',
  name: 'Product title',
  icon: '📛',
  group: 'Buy box: buying',
  hint: 'The name of the product, from Shopify.',
  placement: ['product'],
  role: 'title',
  interactive: false,
  fields: {
    show_vendor: field.boolean('Show the vendor'),
    subtitle: field.string('Subtitle', { hint: 'A quiet line under the name.' }),
  },
})
