import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

const HOURS_LEFT = 80.5

export default defineSample<DataOf<typeof resolve>>(() => ({
  heading: 'The offer ends in',
  endsAt: new Date(Date.now() + HOURS_LEFT * 3_600_000).toISOString(),
  endsText: 'in three days',
  afterText: null,
  isOver: false,
  clockShift: 0,
}))
