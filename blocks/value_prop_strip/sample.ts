import { defineSample } from '#vetrina/kit/server'
import type { ResultOf } from '#vetrina/kit/server'
import type fragment from './fragment'

export default defineSample<ResultOf<typeof fragment>>(() => ({
  items: [
    { icon: 'truck', title: 'Free delivery', text: 'On larger orders.' },
    { icon: 'return', title: 'Easy returns', text: 'For thirty days.' },
    { icon: 'leaf', title: 'Packed in paper', text: 'No plastic at all.' },
  ],
}))
