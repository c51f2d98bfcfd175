import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'table',
  name: 'Table',
  icon: '📊',
  group: 'Text',
  hint: 'A header row and rows.',
  placement: ['section', 'text'],
  interactive: false,
  titleField: 'caption',
  fields: {
    caption: field.string('Caption'),
    header: field.string('Header row', { hint: 'Put | between cells: Size | Height | Holds' }),
    rows: field.text('Rows', {
      hint: 'One row on each line, with | between cells. Cells pasted from a spreadsheet work too.',
    }),
  },
})
