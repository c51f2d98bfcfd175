import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ block }) => ({
  experiment: 'sample',
  chanceOfB: 0.5,
  arms: [{ sections: [block('call_to_action')] }, { sections: [block('testimonial')] }],
  bleed: true,
}))
