import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ block }) => ({
  heading: 'One thing at a time',
  tabs: [
    { id: 'first', label: 'First', items: [block('call_to_action')] },
    { id: 'second', label: 'Second', items: [block('testimonial')] },
  ],
}))
