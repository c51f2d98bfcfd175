import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_sku',
  name: 'Product SKU',
  icon: '🔢',
  group: 'Buy box: information',
  hint: 'The article number of the chosen variant.',
  placement: ['product'],
  interactive: false,
  fields: {
    label: field.string('Label', { hint: 'Leave empty for the usual word.' }),
  },
})
