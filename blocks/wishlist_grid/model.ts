import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'wishlist_grid',
  name: 'Wishlist',
  icon: '💝',
  group: 'Products',
  hint: 'The products that this visitor has saved. Switch the wishlist on in Site settings.',
  placement: ['section'],
  interactive: true,
  titleField: 'heading',
  fields: { heading: field.string('Heading') },
})
