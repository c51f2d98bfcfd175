import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ pictures }) => ({
  title: 'A sample film',
  caption: 'The player loads on a click.',
  poster: pictures[3]!,
  muxPlaybackId: undefined,
  embedUrl: undefined,
  fileUrl: pictures[3]!.url,
}))
