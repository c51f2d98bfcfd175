import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ pictures }) => ({
  heading: 'A gallery',
  items: pictures.slice(0, 3).map((picture) => ({ picture, caption: 'A caption.' })),
}))
