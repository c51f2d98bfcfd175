import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'before_after',
  name: 'Before and after',
  icon: '🌗',
  group: 'Pictures and video',
  hint: 'Two pictures of the same view, with a slider between them.',
  placement: ['section'],
  interactive: true,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    before_picture: field.picture('Picture before', {
      required: true,
      hint: 'It sets the shape, and the other picture is cropped to match.',
    }),
    before_label: field.string('Label before', { required: true, maxLength: 30 }),
    after_picture: field.picture('Picture after', { required: true }),
    after_label: field.string('Label after', { required: true, maxLength: 30 }),
    caption: field.string('Caption'),
  },
})
