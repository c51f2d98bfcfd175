import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(() => ({
  phrases: ['Made by hand', 'Packed in paper', 'Sent in two days'],
  isSmall: false,
}))
