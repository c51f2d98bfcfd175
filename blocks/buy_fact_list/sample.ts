import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(() => ({
  facts: [
    { label: 'Material', long: false, values: [{ kind: 'text', text: 'Stoneware' }] },
    { label: 'Care', long: false, values: [{ kind: 'text', text: 'Dishwasher safe' }] },
  ],
}))
