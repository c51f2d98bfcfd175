import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ pictures }) => ({
  eyebrow: 'New this season',
  heading: 'A heading that opens the page',
  text: 'One sentence that says why to read on.',
  buttons: [{ label: 'Shop all', style: 'primary', to: '/collections/all' }],
  picture: pictures[0]!,
  phonePicture: null,
  bleed: false,
}))
