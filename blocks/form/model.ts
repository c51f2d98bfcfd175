import { defineBlock, definePart, field } from '#vetrina/kit/cms'

const formQuestion = definePart({
  apiKey: 'form_question',
  yieldsKey: true,
  name: 'Form field',
  titleField: 'label',
  fields: {
    label: field.string('Label', { required: true }),
    kind: field.choice(
      'Kind',
      {
        text: 'Text',
        email: 'Email address',
        long_text: 'Long text',
        choice: 'Choice',
        tick_box: 'Tick box',
      },
      { default: 'text' },
    ),
    mandatory: field.boolean('Must be filled in'),
    options: field.text('Options', {
      contentLink: false,
      hint: 'For a choice: one option on each line. Without any, visitors type their answer.',
    }),
    help: field.string('Help', { hint: 'A line under the label.' }),
    key: field.value('Name in deliveries', {
      hint: 'Such as order_number. Use the same in every language. If empty, it is made from the label.',
      pattern: {
        regex: '^[a-zA-Z][a-zA-Z0-9_]*$',
        description: 'Start with a letter, and use only letters, digits and underscores.',
      },
    }),
  },
})

export default defineBlock({
  apiKey: 'form',
  name: 'Form',
  icon: '📋',
  group: 'Campaigns',
  hint: 'A form with fields of your choice. Your developer sets where its posts go.',
  placement: ['section'],
  interactive: true,
  titleField: 'name',
  fields: {
    name: field.value('Name', {
      required: true,
      hint: 'Such as "contact". Visitors do not see it. It tells the receiver which form was sent.',
    }),
    heading: field.string('Heading'),
    text: field.text('Text'),
    questions: field.parts('Fields', [formQuestion], { min: 1, max: 20 }),
    submit_label: field.string('Button label', { hint: 'If empty, it says "Send".' }),
    thanks: field.text('Thank-you text', { hint: 'Shown once the form has been sent.' }),
  },
})
