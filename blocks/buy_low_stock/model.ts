import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_low_stock',
  name: 'Low stock',
  icon: '📉',
  group: 'Buy box: buying',
  hint: 'Says how many of the chosen variant are left, when that is few. The site needs Shopify’s permission to read inventory.',
  placement: ['product'],
  interactive: true,
  fields: {
    threshold: field.integer('Show at or below', { min: 1, max: 50, hint: '5 when empty.' }),
  },
})
