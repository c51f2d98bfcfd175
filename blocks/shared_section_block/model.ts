import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'shared_section_block',
  name: 'Shared section block',
  icon: '🔗',
  group: 'Arranging',
  hint: 'Shows sections that are edited once for many pages. It cannot stand inside another block.',
  placement: ['section'],
  topLevelOnly: true,
  includes: 'shared_section',
  interactive: false,
  titleField: 'shared_section',
  fields: {
    shared_section: field.record('Shared section', ['shared_section'], { required: true }),
  },
})
