import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ pictures }) => ({
  heading: 'See the difference',
  caption: null,
  before: { picture: pictures[0]!, label: 'Before' },
  after: { picture: pictures[1]!, label: 'After' },
}))
