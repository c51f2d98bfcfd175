import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'countdown',
  name: 'Countdown',
  icon: '⏳',
  group: 'Campaigns',
  hint: 'The time left until a moment.',
  placement: ['section'],
  interactive: true,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    ends_at: field.dateTime('Ends at', { required: true }),
    afterwards: field.choice(
      'Afterwards',
      { hide: 'Hide the section', message: 'Show a message' },
      { default: 'hide' },
    ),
    after_text: field.string('Message afterwards'),
  },
})
