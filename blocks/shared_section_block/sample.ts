import { defineSample } from '#vetrina/kit/server'

export default defineSample(({ block }) => {
  const promotion = block('call_to_action')
  const data = {
    ...promotion.data,
    heading: 'Edited once',
    text: 'Shown on as many pages as you like.',
  }
  return { sections: [{ ...promotion, data }, block('value_prop_strip')], bleed: true }
})
