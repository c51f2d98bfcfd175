import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(() => ({
  heading: 'A letter now and then',
  text: 'News, about once a month.',
  consent: 'I agree to receive emails.',
  wording: 'I agree to receive emails.',
}))
