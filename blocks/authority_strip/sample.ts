import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(() => ({
  heading: 'In the press',
  logos: ['A Magazine', 'A Weekly', 'A Review'].map((name) => ({
    name,
    logo: null,
    quote: 'A kind word, from nobody real.',
    to: undefined,
  })),
}))
