import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ text }) => ({
  body: text(
    'Running text, at a width that is easy to read.',
    'It can hold headings, lists, pictures and products.',
  ),
}))
