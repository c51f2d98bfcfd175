import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'recent_product_grid',
  name: 'Recently viewed',
  icon: '👀',
  group: 'Products',
  hint: 'The products that this visitor looked at last. Hidden while there are none.',
  placement: ['section'],
  interactive: true,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading', { hint: 'Leave empty for "Recently viewed".' }),
    limit: field.integer('Number of products', { min: 1, max: 12, default: 4 }),
  },
})
