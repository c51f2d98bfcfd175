import { parentPort } from 'node:worker_threads'
import { render } from './render'
import type { Scene } from './scene'

parentPort?.on(
  'message',
  ({
    scene,
    width,
    height,
    effort,
  }: {
    scene: Scene
    width: number
    height: number
    effort: number
  }) => {
    const pixels = render(scene, width, height, effort)
    parentPort?.postMessage(pixels, [pixels.buffer])
  },
)
