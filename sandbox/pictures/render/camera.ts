import { direction, dot, frameFrom, plus } from './maths'
import type { Frame } from './maths'
import type { Vector, View } from './scene'

export interface Camera extends Frame {
  eye: Vector
  width: number
  height: number
  /** In pixels. */
  focal: number
  /** The centimetres that a pixel covers at the target. */
  pixel: number
}

/** A long lens, as in a studio. */
export function cameraFor(view: View, width: number, height: number): Camera {
  const frame = frameFrom(direction(0, view.pitch))
  const pixel = view.width / width
  const focal = 2.8 * Math.max(width, height)
  return {
    ...frame,
    eye: plus(view.target, frame.back, focal * pixel),
    width,
    height,
    focal,
    pixel,
  }
}

/** Where a point falls in the picture, in pixels. */
export function project(camera: Camera, point: Vector): { x: number; y: number } {
  const offset = plus(point, camera.eye, -1)
  const scale = camera.focal / -dot(offset, camera.back)
  return {
    x: camera.width / 2 + dot(offset, camera.right) * scale,
    y: camera.height / 2 - dot(offset, camera.up) * scale,
  }
}
