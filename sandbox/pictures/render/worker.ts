import { parentPort } from 'node:worker_threads'
import { render } from './render'
import type { Scene } from './scene'

interface Job {
  scene: Scene
  width: number
  height: number
  effort: number
}

parentPort?.on('message', ({ scene, width, height, effort }: Job) => {
  const pixels = render(scene, width, height, effort)
  parentPort?.postMessage(pixels, [pixels.buffer])
})
