import type { ResultOf } from 'gql.tada'
import { defineSample } from '#vetrina/server/lib/views/define-block'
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
