import { defineBlock, definePart, field } from '#vetrina/kit/cms'

const tab = definePart({
  apiKey: 'tab_group_panel',
  yieldsKey: true,
  name: 'Tab',
  titleField: 'label',
  fields: {
    label: field.string('Label', { required: true }),
    items: field.sections('Blocks', {
      hint: 'Three of DatoCMS’s five levels are left here: these blocks, and two more inside them.',
    }),
  },
})

export default defineBlock({
  apiKey: 'tab_group',
  name: 'Tabs',
  icon: '📑',
  group: 'Arranging',
  hint: 'Several panels in one place, shown one at a time. It cannot stand inside another block.',
  placement: ['section'],
  topLevelOnly: true,
  interactive: true,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    tabs: field.parts('Tabs', [tab], { max: 8 }),
  },
})
