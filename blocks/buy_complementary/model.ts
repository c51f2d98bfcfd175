import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_complementary',
  name: 'Complementary products',
  icon: '🧩',
  group: 'Buy box: buying',
  hint: 'A few products that go with this one. Those that are sold out are left out.',
  placement: ['product'],
  interactive: false,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    products: field.products('Products', {
      max: 10,
      hint: 'Leave empty to use the complementary products from Shopify’s Search & Discovery app.',
    }),
    limit: field.integer('How many at most', { min: 1, max: 10, default: 3 }),
  },
})
