import { defineSample } from '#vetrina/server/lib/views/define-block'
import type { DataOf } from '#vetrina/server/lib/views/define-block'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ pictures }) => ({
  heading: 'A gallery',
  items: pictures.map((picture) => ({ picture, caption: 'A caption.' })),
}))
