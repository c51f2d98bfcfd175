import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(() => ({
  heading: 'A call to action',
  text: 'One sentence, then the way onward.',
  buttons: [
    { label: 'Shop all', style: 'primary', to: '/collections/all' },
    { label: 'Open the cart', style: 'secondary', to: '/cart', opensCart: true },
  ],
}))
