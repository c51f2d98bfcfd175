import { direction, ease, frameFrom, linearColour, plus } from './maths'
import type { Frame } from './maths'
import type { Light, Scene, Vector } from './scene'

/** A scene's light, worked out. It is scaled so that the lit table shows the colour it was given. */
export interface Room {
  light: Light
  window: Frame
  key: Vector
  table: Vector
}

export function roomOf({ light, stage }: Scene): Room {
  const window = frameFrom(direction(light.azimuth, light.elevation))
  const strength = ((1.03 - light.fill) / Math.max(0.58, window.back[1])) * (light.patch ? 1.2 : 1)
  return {
    light,
    window,
    key: plus([0, 0, 0], linearColour(light.colour), strength),
    table: linearColour(stage.table),
  }
}

/** How much of the window's light reaches a point, past its frame and glazing bars. */
export function throughWindow(
  { light: { patch }, window: { right, up } }: Room,
  x: number,
  y: number,
  z: number,
): number {
  if (!patch) return 1
  const dx = x - patch.at[0],
    dy = y - patch.at[1],
    dz = z - patch.at[2]
  const across = Math.abs(dx * right[0] + dz * right[2]) / patch.width
  const along = Math.abs(dx * up[0] + dy * up[1] + dz * up[2]) / patch.height
  const bar = 1 - 0.8 * ease(0.04, 0, Math.abs(across - 0.3))
  return 0.22 + 0.78 * ease(0.58, 0.47, across) * ease(0.56, 0.45, along) * bar
}

const TONES = 4096
const BRIGHTEST = 4
const SHOULDER = 0.8

const tones = Float32Array.from({ length: TONES * BRIGHTEST }, (_, index) => {
  const linear = index / TONES
  const rolled =
    linear < SHOULDER ? linear : 1 - (1 - SHOULDER) * Math.exp((SHOULDER - linear) / (1 - SHOULDER))
  return 254 * (rolled < 0.0031 ? rolled * 12.92 : 1.055 * rolled ** (1 / 2.4) - 0.055)
})

/** Linear light as an sRGB level, with highlights rolled off as on film. */
export function tone(linear: number): number {
  const index = (linear * TONES) | 0
  return tones[index < 0 ? 0 : index < tones.length ? index : tones.length - 1]!
}
