export default {
  'cart.shippingLeft': '{amount} more for free shipping',
  'cart.shippingReached': 'Enough for free shipping. Checkout confirms it for your address.',
  'cart.suggestions': 'You might like',
  'cart.suggestionAdd': 'Add',
  'cart.suggestionChoose': 'Choose',
}
