import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'product_card',
  name: 'Product card',
  icon: '👕',
  group: 'Products',
  hint: 'One product with its live price and stock.',
  placement: ['section', 'text'],
  interactive: false,
  titleField: 'product',
  fields: {
    product: field.product('Product'),
  },
})
