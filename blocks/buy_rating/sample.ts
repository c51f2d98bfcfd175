import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(() => ({
  rating: { value: 4.6, min: 1, max: 5, count: 38 },
  to: undefined,
}))
