import { defineBlock, definePart, field, linkFields } from '#vetrina/kit/cms'

const slide = definePart({
  apiKey: 'slide',
  name: 'Slide',
  titleField: 'heading',
  imageField: 'picture',
  fields: {
    picture: field.picture('Picture'),
    heading: field.string('Heading'),
    text: field.text('Text'),
    link_label: field.string('Link label'),
    ...linkFields,
  },
})

export default defineBlock({
  apiKey: 'carousel',
  name: 'Carousel',
  icon: '🎠',
  group: 'Pictures and video',
  hint: 'Slides that visitors page through.',
  placement: ['section'],
  interactive: true,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    slides: field.parts('Slides', [slide], { max: 12 }),
  },
})
