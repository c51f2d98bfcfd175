import { defineBlock, definePart, field } from '#vetrina/kit/cms'

const pressLogo = definePart({
  apiKey: 'press_logo',
  name: 'Press logo',
  titleField: 'name',
  imageField: 'logo',
  fields: {
    name: field.string('Name', {
      required: true,
      hint: 'Shown when there is no logo, and read out by screen readers.',
    }),
    logo: field.picture('Logo', { needsAlt: false }),
    quote: field.text('Quote'),
    url: field.url('Address'),
  },
})

export default defineBlock({
  apiKey: 'authority_strip',
  name: 'Press strip',
  icon: '🏆',
  group: 'Campaigns',
  hint: 'Logos of the press, each with a quote if you like.',
  placement: ['section'],
  interactive: false,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    logos: field.parts('Logos', [pressLogo], { max: 8 }),
  },
})
