import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'layout',
  name: 'Layout',
  icon: '📐',
  group: 'Arranging',
  hint: 'Blocks side by side or stacked. DatoCMS allows five levels of blocks, and buttons, slides and rows each use one.',
  placement: ['section'],
  interactive: false,
  fields: {
    items: field.sections('Blocks'),
    direction: field.choice(
      'Direction',
      { row: 'Side by side', column: 'Stacked' },
      { default: 'row' },
    ),
    ratios: field.choice(
      'Column widths',
      {
        'equal': 'Equal',
        'auto': 'Narrow, with room left over',
        '2:1': 'Two thirds, one third',
        '1:2': 'One third, two thirds',
        '3:1': 'Three quarters, one quarter',
        '1:3': 'One quarter, three quarters',
        '2:1:1': 'Half, quarter, quarter',
        '1:2:1': 'Quarter, half, quarter',
        '1:1:2': 'Quarter, quarter, half',
      },
      { default: 'equal' },
    ),
    gap: field.choice(
      'Gap',
      { none: 'None', small: 'Small', medium: 'Medium', large: 'Large' },
      { default: 'medium' },
    ),
    align: field.choice(
      'Alignment',
      { stretch: 'Stretch', start: 'Start', center: 'Centre', end: 'End' },
      { default: 'stretch', hint: 'Across the direction: top to bottom for blocks side by side.' },
    ),
    justify: field.choice(
      'Justification',
      { start: 'Start', center: 'Centre', end: 'End', between: 'Spread out' },
      { default: 'start', hint: 'Along the direction, when room is left.' },
    ),
    wrap: field.boolean('Wrap', {
      default: false,
      hint: 'Blocks that do not fit go on to a new row.',
    }),
    stack_on_phones: field.boolean('Stack on phones', { default: true }),
  },
})
