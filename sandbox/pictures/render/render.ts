import { paintBackdrop } from './backdrop'
import { cameraFor } from './camera'
import { latheSurface } from './lathe'
import { paintSurfaces } from './paint'
import { roomOf } from './room'
import type { Item, Scene } from './scene'
import { castShadows, lightSurface } from './shadows'
import { moveIntoPlace } from './surface'
import type { Surface } from './surface'
import { sweepSurface } from './sweep'

function surfacesOf(item: Item, seed: number, pixel: number): Surface[] {
  const { lathes, sweeps = [] } = item.form
  const localPixel = pixel / (item.scale ?? 1)
  const bodies = lathes.map((lathe) =>
    latheSurface(lathe, lathe.material ?? item.material, localPixel, seed),
  )
  const limbs = sweeps.map((sweep, index) =>
    sweepSurface(sweep, sweep.material ?? item.material, localPixel, index),
  )
  const surfaces = [...bodies, ...limbs]
  for (const surface of surfaces) moveIntoPlace(surface, item)
  return surfaces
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
