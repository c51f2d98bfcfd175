import { defineSample } from '#vetrina/kit/server'

export default defineSample(({ block }) => ({
  sections: [block('call_to_action'), block('value_prop_strip')],
  bleed: true,
}))
