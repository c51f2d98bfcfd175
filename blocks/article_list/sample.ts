import { defineSample } from '#vetrina/server/lib/views/define-block'
import type { DataOf } from '#vetrina/server/lib/views/define-block'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ articles }) => ({
  heading: 'From the journal',
  articles,
}))
