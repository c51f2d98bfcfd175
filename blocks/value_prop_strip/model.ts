import { defineBlock, definePart, field, iconField } from '#vetrina/kit/cms'

const valueProp = definePart({
  apiKey: 'value_prop',
  name: 'Value',
  titleField: 'title',
  fields: {
    icon: iconField,
    title: field.string('Title', { required: true }),
    text: field.text('Text'),
  },
})

export default defineBlock({
  apiKey: 'value_prop_strip',
  name: 'Value strip',
  icon: '✅',
  group: 'Campaigns',
  hint: 'A row of short promises, each with an icon.',
  placement: ['section'],
  interactive: false,
  fields: {
    items: field.parts('Items', [valueProp], { max: 6 }),
  },
})
