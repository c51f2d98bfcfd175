import { defineSample } from '#vetrina/server/lib/views/define-block'
import type { DataOf } from '#vetrina/server/lib/views/define-block'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ text }) => ({
  heading: 'Questions',
  rows: [
    { title: 'A first question?', body: text('Its answer.') },
    { title: 'A second question?', body: text('Another answer.') },
  ],
}))
