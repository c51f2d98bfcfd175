import { defineSample } from '#vetrina/server/lib/views/define-block'
import type { DataOf } from '#vetrina/server/lib/views/define-block'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(() => ({
  heading: 'A call to action',
  text: 'One sentence, then the way onward.',
  buttons: [
    { label: 'Shop all', style: 'primary', to: '/collections/all' },
    { label: 'Open the cart', style: 'secondary', to: '/cart', opensCart: true },
  ],
}))
