import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(() => ({
  field: { key: 'Engraving', label: 'Engraving', type: 'text', maxLength: 20 },
}))
