import { buttonsField, defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'hero',
  name: 'Hero',
  icon: '🌄',
  group: 'Pictures and video',
  hint: 'A large picture with a heading, to open a page.',
  placement: ['section'],
  interactive: false,
  titleField: 'heading',
  fields: {
    eyebrow: field.string('Eyebrow', { hint: 'A few small words above the heading.' }),
    heading: field.string('Heading', { heading: true }),
    text: field.text('Text'),
    buttons: buttonsField,
    picture: field.picture('Picture', {
      hint: 'Set its focal point, so that every crop keeps the subject.',
    }),
    phone_picture: field.picture('Picture on phones', {
      needsAlt: false,
      hint: 'Leave empty to crop the main picture.',
    }),
    variant: field.choice(
      'Layout',
      { split: 'Picture beside the text', full_bleed: 'Text over the picture' },
      { default: 'split' },
    ),
  },
})
