import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_purchase',
  name: 'Purchase',
  icon: '💳',
  group: 'Buy box: buying',
  hint: 'Subscription plans, the quantity and the button. If it is left out, it comes last.',
  placement: ['product'],
  role: 'purchase',
  interactive: true,
  fields: {
    hide_shop_pay: field.boolean('Hide Shop Pay', {
      hint: 'Shop Pay goes straight to checkout. Hide it if the cart asks something of every buyer.',
    }),
  },
})
