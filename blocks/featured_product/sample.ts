import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ choice }) => ({
  eyebrow: 'Piece of the month',
  text: 'One or two sentences on why this one.',
  choice: choice!,
}))
