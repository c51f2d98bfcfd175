import { buttonsField, defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'call_to_action',
  name: 'Call to action',
  icon: '👉',
  group: 'Text',
  hint: 'A heading, a sentence and buttons.',
  placement: ['section', 'text'],
  interactive: false,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    text: field.text('Text'),
    buttons: buttonsField,
  },
})
