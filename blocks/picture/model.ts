import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'picture',
  name: 'Picture',
  icon: '📷',
  group: 'Pictures and video',
  hint: 'One picture with a caption.',
  placement: ['section', 'text'],
  interactive: false,
  titleField: 'caption',
  fields: {
    picture: field.picture('Picture'),
    caption: field.string('Caption'),
  },
})
