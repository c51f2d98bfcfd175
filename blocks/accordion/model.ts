import { defineBlock, definePart, field } from '#vetrina/kit/cms'

const accordionRow = definePart({
  apiKey: 'accordion_row',
  name: 'Accordion row',
  titleField: 'title',
  fields: {
    title: field.string('Title', { required: true }),
    body: field.richText('Text'),
  },
})

export default defineBlock({
  apiKey: 'accordion',
  name: 'Accordion',
  icon: '❓',
  group: 'Text',
  hint: 'Rows that open, for questions and answers.',
  placement: ['section'],
  interactive: false,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    rows: field.parts('Rows', [accordionRow]),
  },
})
