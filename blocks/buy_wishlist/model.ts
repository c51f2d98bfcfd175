import { defineBlock } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_wishlist',
  name: 'Wishlist button',
  icon: '💗',
  group: 'Buy box: buying',
  hint: 'Saves the product. It shows only while the wishlist is on in Site settings.',
  placement: ['product'],
  interactive: false,
  fields: {},
})
