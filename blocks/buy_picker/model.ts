import { defineBlock } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_picker',
  name: 'Product options',
  icon: '🔘',
  group: 'Buy box: buying',
  hint: 'Colour, size and so on. Without it, shoppers cannot choose a variant.',
  placement: ['product'],
  role: 'options',
  interactive: true,
  fields: {},
})
