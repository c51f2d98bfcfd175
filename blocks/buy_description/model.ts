import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_description',
  name: 'Product description',
  icon: '📄',
  group: 'Buy box: information',
  hint: 'The description from Shopify.',
  placement: ['product'],
  interactive: false,
  fields: {
    fold_title: field.string('Fold it under this title', {
      hint: 'Leave empty to show it in full.',
    }),
  },
})
