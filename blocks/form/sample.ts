import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(() => ({
  id: 'sample',
  name: 'sample',
  signedCopy: '',
  heading: 'Write to us',
  text: 'We answer within two working days.',
  questions: [
    { id: 'email', key: 'email', kind: 'email', label: 'Email', required: true },
    { id: 'message', key: 'message', kind: 'long_text', label: 'Message', required: true },
  ],
}))
