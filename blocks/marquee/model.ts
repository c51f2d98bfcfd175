import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'marquee',
  name: 'Marquee',
  icon: '📣',
  group: 'Campaigns',
  hint: 'A few short phrases that drift across the page. Visitors can pause them.',
  placement: ['section'],
  interactive: false,
  titleField: 'phrases',
  fields: {
    phrases: field.text('Phrases', { required: true, hint: 'One on each line.' }),
    size: field.choice('Size', { large: 'Large', small: 'Small' }, { default: 'large' }),
  },
})
