import { defineBlock, definePart, field } from '#vetrina/kit/cms'

const galleryItem = definePart({
  apiKey: 'gallery_item',
  name: 'Gallery picture',
  titleField: 'caption',
  imageField: 'picture',
  fields: {
    picture: field.picture('Picture'),
    caption: field.string('Caption'),
  },
})

export default defineBlock({
  apiKey: 'gallery',
  name: 'Gallery',
  icon: '🎨',
  group: 'Pictures and video',
  hint: 'Several pictures with captions.',
  placement: ['section', 'text'],
  interactive: false,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    items: field.parts('Pictures', [galleryItem], { max: 24 }),
  },
})
