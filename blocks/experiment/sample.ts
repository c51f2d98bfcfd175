import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ block }) => {
  function version(heading: string, text: string) {
    const sample = block('call_to_action')
    return { sections: [{ ...sample, data: { ...sample.data, heading, text } }] }
  }
  return {
    experiment: 'sample',
    chanceOfB: 0.5,
    arms: [
      version('Version A or B?', 'Half of your visitors see this, and half the other.'),
      version('Version B', 'What the other half sees.'),
    ],
    bleed: true,
  }
})
