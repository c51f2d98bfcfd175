import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'signup',
  name: 'Newsletter sign-up',
  icon: '💌',
  group: 'Campaigns',
  hint: 'A form that takes an email address.',
  placement: ['section'],
  interactive: true,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    text: field.text('Text'),
    consent: field.text('Consent wording', {
      required: true,
      hint: 'What the visitor agrees to. It is sent along with the address.',
    }),
  },
})
