import { defineBlock, definePart, field, metafieldKeyField } from '#vetrina/kit/cms'

const fold = definePart({
  apiKey: 'buy_fold',
  yieldsKey: true,
  name: 'Fold',
  titleField: 'title',
  fields: {
    title: field.string('Title', { required: true }),
    body: field.richText('Text'),
    metafield: metafieldKeyField('Metafield', {
      hint: 'Shown instead of the text, for products that have it.',
    }),
    starts_open: field.boolean('Open at first'),
  },
})

export default defineBlock({
  apiKey: 'buy_fold_list',
  name: 'Folds',
  icon: '📂',
  group: 'Buy box: information',
  hint: 'Rows that open, for delivery, care and the like. A row with nothing to show is left out.',
  placement: ['product'],
  interactive: false,
  fields: {
    rows: field.parts('Rows', [fold], { min: 1 }),
  },
})
