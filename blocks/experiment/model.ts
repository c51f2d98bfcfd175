import { defineBlock, field } from '#vetrina/kit/cms'

const SHARE = { min: 0, max: 100, default: 50 }

export default defineBlock({
  apiKey: 'experiment',
  name: 'Experiment',
  icon: '🧪',
  group: 'Campaigns',
  hint: 'An A/B test: each visitor sees one of two versions. It cannot stand inside another block.',
  placement: ['section'],
  topLevelOnly: true,
  passesFrameOn: true,
  interactive: true,
  titleField: 'name',
  fields: {
    name: field.value('Name', {
      required: true,
      maxLength: 40,
      hint: 'It names the test in analytics and on orders. Blocks with the same name are one test, in every language. A new name starts a new test.',
    }),
    arm_a: field.sections('Arm A', {
      hint: 'Also for search engines, and for everyone who has not accepted analytics.',
    }),
    share_a: field.integer('Share of arm A', { ...SHARE, hint: 'In percent of new visitors.' }),
    arm_b: field.sections('Arm B', { hint: 'Leave it empty to test the page without arm A.' }),
    share_b: field.integer('Share of arm B', {
      ...SHARE,
      hint: 'Shares that do not add up to 100 count as a ratio. Visitors who have an arm keep it.',
    }),
  },
})
