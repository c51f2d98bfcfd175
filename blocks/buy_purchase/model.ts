import { defineBlock } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_purchase',
  name: 'Purchase',
  hint: 'Subscription plans, the quantity and the button. If it is left out, it comes last.',
  placement: ['product'],
  role: 'purchase',
  interactive: true,
  fields: {},
})
