import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_rating',
  name: 'Product rating',
  icon: '⭐',
  group: 'Buy box: information',
  hint: 'Stars from the reviews.rating metafield, which review apps fill in. A product without reviews shows nothing.',
  placement: ['product'],
  interactive: false,
  role: 'rating',
  fields: {
    link_url: field.url('Link to the reviews', {
      hint: 'Such as #reviews, for a section with that anchor.',
    }),
  },
})
