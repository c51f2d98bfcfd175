import { defineBlock, definePart, field, iconField } from '#vetrina/kit/cms'

const featurePoint = definePart({
  apiKey: 'feature_point',
  name: 'Point',
  titleField: 'text',
  fields: {
    icon: iconField,
    text: field.string('Text', { required: true }),
  },
})

export default defineBlock({
  apiKey: 'image_feature',
  name: 'Picture with points',
  icon: '📌',
  group: 'Pictures and video',
  hint: 'A picture beside a heading and a list of points.',
  placement: ['section'],
  interactive: false,
  titleField: 'heading',
  fields: {
    picture: field.picture('Picture'),
    picture_side: field.choice(
      'Side of the picture',
      { left: 'Left', right: 'Right' },
      { default: 'left' },
    ),
    heading: field.string('Heading'),
    text: field.text('Text'),
    points: field.parts('Points', [featurePoint], { max: 8 }),
  },
})
