import { defineBlock, field, metafieldKeyField } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_dialog',
  name: 'Link to a dialog',
  icon: '📏',
  group: 'Buy box: information',
  hint: 'A link that opens a size guide or the like. With nothing to show, it is left out.',
  placement: ['product'],
  interactive: false,
  titleField: 'label',
  fields: {
    label: field.string('Link', { required: true, hint: 'It is also the title of the dialog.' }),
    body: field.structuredText('Text', { hint: 'Type / to add a table or a picture.' }),
    metafield: metafieldKeyField('Metafield', {
      hint: 'Shown instead of the text, for products that have it. It may hold text, a picture or a page.',
    }),
  },
})
