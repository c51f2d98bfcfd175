import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'testimonial',
  name: 'Testimonial',
  icon: '💬',
  group: 'Text',
  hint: 'A quote and who said it.',
  placement: ['section', 'text'],
  interactive: false,
  titleField: 'name',
  fields: {
    quote: field.text('Quote', { hint: 'Without quotation marks.' }),
    name: field.string('Name'),
    role: field.string('Role'),
    portrait: field.picture('Portrait'),
  },
})
