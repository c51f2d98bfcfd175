import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ pictures }) => ({
  quote: 'Something kind that somebody might say.',
  name: 'A fictional customer',
  role: 'Sample text',
  portrait: pictures[0]!,
}))
