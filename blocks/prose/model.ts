import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'prose',
  name: 'Text',
  icon: '📝',
  group: 'Text',
  hint: 'Running text, with headings, lists, pictures and products.',
  placement: ['section'],
  interactive: false,
  titleField: 'body',
  fields: {
    body: field.structuredText('Text', { hint: 'Type / to add a picture, a table or a product.' }),
  },
})
