import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ text }) => ({
  rows: [
    { title: 'Delivery', startsOpen: true, values: [], body: text('Sent within two days.') },
    { title: 'Returns', startsOpen: false, values: [], body: text('Free for thirty days.') },
  ],
}))
