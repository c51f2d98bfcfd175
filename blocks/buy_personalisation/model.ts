import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'buy_personalisation',
  name: 'Personalisation',
  icon: '🎁',
  group: 'Buy box: buying',
  hint: 'Asks the buyer for a text or a choice, such as an engraving. The order gets the answer.',
  placement: ['product'],
  interactive: true,
  titleField: 'label',
  fields: {
    label: field.string('Label', { required: true }),
    hint: field.string('Hint'),
    choices: field.text('Choices', {
      hint: 'One on each line. Leave it empty to ask for a text.',
    }),
    is_required: field.boolean('Required', {
      hint: 'The product cannot be added without an answer, and quick shop leads to its page.',
    }),
    max_length: field.integer('Longest length', {
      min: 1,
      max: 2000,
      hint: 'In characters, for a text.',
    }),
    order_label: field.value('Name on the order', {
      hint: 'The label by default. Give every language the same name to get uniform orders.',
    }),
  },
})
