import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'collection_grid',
  name: 'Collection grid',
  icon: '📚',
  group: 'Products',
  hint: 'Tiles that lead to Shopify collections.',
  placement: ['section'],
  interactive: false,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    collections: field.collections('Collections'),
  },
})
