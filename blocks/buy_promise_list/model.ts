import { defineBlock, definePart, field, iconField } from '#vetrina/kit/cms'

const promise = definePart({
  apiKey: 'buy_promise',
  yieldsKey: true,
  name: 'Promise',
  titleField: 'text',
  fields: { icon: iconField, text: field.string('Text', { required: true }) },
})

export default defineBlock({
  apiKey: 'buy_promise_list',
  name: 'Promises',
  icon: '🤝',
  group: 'Buy box: information',
  hint: 'Short reasons to buy, each with an icon.',
  placement: ['product'],
  interactive: false,
  fields: {
    items: field.parts('Promises', [promise], { min: 1, max: 6 }),
    layout: field.choice(
      'Layout',
      { list: 'One under another', row: 'Side by side' },
      { default: 'list' },
    ),
  },
})
