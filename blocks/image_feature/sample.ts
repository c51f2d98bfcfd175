import { defineSample } from '#vetrina/kit/server'
import type { ResultOf } from '#vetrina/kit/server'
import type fragment from './fragment'

export default defineSample<ResultOf<typeof fragment>>(({ pictures }) => ({
  heading: 'A picture with points',
  text: 'What makes this worth a closer look.',
  picture: pictures[1]!,
  pictureSide: 'left',
  points: [
    { icon: 'hand', text: 'The first point' },
    { icon: 'flame', text: 'The second point' },
  ],
}))
