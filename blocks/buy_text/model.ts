import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_text',
  name: 'Buy box text',
  icon: '📝',
  group: 'Buy box: information',
  hint: 'A few lines, with lists and links.',
  placement: ['product'],
  interactive: false,
  titleField: 'body',
  fields: {
    body: field.richText('Text', { required: true }),
    style: field.choice(
      'Style',
      { plain: 'Plain', quiet: 'Small print', panel: 'On a tinted panel' },
      { default: 'plain' },
    ),
  },
})
