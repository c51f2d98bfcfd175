import { defineBlock, field, metafieldKeyField } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_metafield',
  name: 'Product metafield',
  icon: '🔎',
  group: 'Buy box: information',
  hint: 'One fact from a Shopify metafield, such as the material. Where it is empty, the block is left out.',
  placement: ['product'],
  interactive: false,
  titleField: 'metafield',
  fields: {
    label: field.string('Label'),
    metafield: metafieldKeyField('Metafield', { required: true }),
    owner: field.choice(
      'It belongs to',
      { product: 'The product', variant: 'The chosen variant' },
      { default: 'product' },
    ),
  },
})
