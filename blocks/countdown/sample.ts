import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(() => ({
  heading: 'The offer ends in',
  endsAt: '2099-01-01T00:00:00Z',
  endsText: 'January 1, 2099',
  afterText: null,
  isOver: false,
  clockShift: 0,
}))
