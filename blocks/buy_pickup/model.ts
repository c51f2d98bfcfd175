import { defineBlock } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_pickup',
  name: 'Local pickup',
  icon: '🏬',
  group: 'Buy box: buying',
  hint: 'Says where the chosen variant can be picked up. It needs local pickup in Shopify, and the permission to read it.',
  placement: ['product'],
  interactive: true,
  fields: {},
})
