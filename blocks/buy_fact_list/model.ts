import { defineBlock } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_fact_list',
  name: 'Product details',
  icon: '🧾',
  group: 'Buy box: information',
  hint: 'The metafields that the site lists for every product, in folds.',
  placement: ['product'],
  interactive: false,
  fields: {},
})
