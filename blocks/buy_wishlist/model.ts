import { defineBlock } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_wishlist',
  name: 'Wishlist button',
  hint: 'Saves the product. It shows only while the wishlist is on in Site settings.',
  placement: ['product'],
  interactive: false,
  fields: {},
})
