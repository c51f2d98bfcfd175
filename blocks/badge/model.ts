import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'badge',
  name: 'Badge',
  icon: '🔖',
  group: 'Text',
  hint: 'A small label inside a line of text.',
  placement: ['inline'],
  interactive: false,
  titleField: 'label',
  fields: {
    label: field.string('Label', { required: true }),
    tone: field.choice('Tone', { neutral: 'Neutral', accent: 'Accent' }, { default: 'neutral' }),
  },
})
