import { paintBackdrop } from './backdrop'
import { cameraFor } from './camera'
import { throwLathe } from './lathe'
import { paintSurfaces } from './paint'
import { roomOf } from './room'
import type { Item, Scene } from './scene'
import { castShadows, lightSurface } from './shadows'
import { placed } from './surface'
import type { Surface } from './surface'
import { pullSweep } from './sweep'

function surfacesOf(item: Item, seed: number, pixel: number): Surface[] {
  const {
    form: { lathes, sweeps = [] },
    material,
    scale = 1,
  } = item
  return [
    ...lathes.map((lathe) => throwLathe(lathe, lathe.material ?? material, pixel / scale, seed)),
    ...sweeps.map((sweep, index) =>
      pullSweep(sweep, sweep.material ?? material, pixel / scale, index),
    ),
  ].map((surface) => placed(surface, item))
}

/** Draws a scene as RGB bytes. A whole `effort` above 1 buys finer shadows. */
export function render(
  scene: Scene,
  width: number,
  height: number,
  effort = 1,
): Uint8Array<ArrayBuffer> {
  const camera = cameraFor(scene.view, width, height)
  const room = roomOf(scene)
  const surfaces = scene.items.flatMap((item, index) =>
    surfacesOf(item, 3.7 + index * 5.3, camera.pixel),
  )
  const shadows = castShadows(surfaces, scene.light, effort)
  for (const surface of surfaces) lightSurface(surface, shadows, camera.back)

  const pixels = new Uint8Array(width * height * 3)
  paintBackdrop(pixels, scene.stage, camera, room, shadows, effort)
  paintSurfaces(pixels, surfaces, camera, room)
  return pixels
}
