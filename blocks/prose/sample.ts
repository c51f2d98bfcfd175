import { defineSample } from '#vetrina/server/lib/views/define-block'
import type { DataOf } from '#vetrina/server/lib/views/define-block'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ text }) => ({
  body: text(
    'Running text, at a width that is easy to read.',
    'It can hold headings, lists, pictures and products.',
  ),
}))
