import { defineBlock } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_price',
  name: 'Product price',
  icon: '💰',
  group: 'Buy box: buying',
  hint: 'The price of the chosen variant, from Shopify.',
  placement: ['product'],
  role: 'price',
  interactive: true,
  fields: {},
})
