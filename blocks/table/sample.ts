import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(() => ({
  caption: 'Sizes',
  header: ['Size', 'Height', 'Holds'],
  rows: [
    ['S', '8 cm', '250 ml'],
    ['M', '9 cm', '350 ml'],
  ],
}))
