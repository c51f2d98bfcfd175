import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ text }) => ({
  heading: 'Questions',
  rows: [
    { title: 'A first question?', body: text('Its answer.') },
    { title: 'A second question?', body: text('Another answer.') },
  ],
}))
