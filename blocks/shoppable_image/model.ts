import { defineBlock, definePart, field } from '#vetrina/kit/cms'

const hotspot = definePart({
  apiKey: 'hotspot',
  name: 'Hotspot',
  titleField: 'product',
  fields: {
    product: field.product('Product'),
    from_left: field.float('From the left', {
      required: true,
      min: 0,
      max: 100,
      default: 50,
      hint: 'In per cent of the width.',
    }),
    from_top: field.float('From the top', {
      required: true,
      min: 0,
      max: 100,
      default: 50,
      hint: 'In per cent of the height.',
    }),
  },
})

export default defineBlock({
  apiKey: 'shoppable_image',
  name: 'Shoppable picture',
  icon: '📍',
  group: 'Products',
  hint: 'A picture with spots that open products.',
  placement: ['section'],
  interactive: false,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    picture: field.picture('Picture', {
      hint: 'It is shown uncropped, so that the spots stay in place.',
    }),
    hotspots: field.parts('Hotspots', [hotspot], { max: 12 }),
  },
})
