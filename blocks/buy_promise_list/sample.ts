import { defineSample } from '#vetrina/kit/server'
import type { ResultOf } from '#vetrina/kit/server'
import type fragment from './fragment'

export default defineSample<ResultOf<typeof fragment>>(() => ({
  layout: 'list',
  items: [
    { icon: 'truck', text: 'Sent within two days' },
    { icon: 'return', text: 'Free returns for thirty days' },
  ],
}))
