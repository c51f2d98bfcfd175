import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ pictures }) => ({
  heading: 'Slides',
  slides: pictures.map((picture) => ({
    picture,
    heading: 'A slide',
    text: 'A line about it.',
    linkLabel: 'See more',
    to: '/collections/all',
  })),
}))
