import { clamp, direction, ease, frameFrom, linearColour, scaled } from './maths'
import type { Frame } from './maths'
import type { Light, Scene, Vector } from './scene'

/** A scene's light, scaled so that the lit table shows the colour that it was given. */
export interface Room {
  light: Light
  window: Frame
  /** The key light: the colour and strength of what comes through the window. */
  key: Vector
  table: Vector
}

export function roomOf({ light, stage }: Scene): Room {
  const window = frameFrom(direction(light.azimuth, light.elevation))
  const strength = ((1.03 - light.fill) / Math.max(0.58, window.back[1])) * (light.patch ? 1.2 : 1)
  return {
    light,
    window,
    key: scaled(linearColour(light.colour), strength),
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
  const dx = x - patch.at[0]
  const dy = y - patch.at[1]
  const dz = z - patch.at[2]
  const across = Math.abs(dx * right[0] + dz * right[2]) / patch.width
  const along = Math.abs(dx * up[0] + dy * up[1] + dz * up[2]) / patch.height
  const bar = 1 - 0.8 * ease(0.04, 0, Math.abs(across - 0.3))
  return 0.22 + 0.78 * ease(0.58, 0.47, across) * ease(0.56, 0.45, along) * bar
}

const TONES = 4096
const BRIGHTEST = 4
const SHOULDER = 0.8

function rollOffHighlight(linear: number): number {
  if (linear < SHOULDER) return linear
  return 1 - (1 - SHOULDER) * Math.exp((SHOULDER - linear) / (1 - SHOULDER))
}

function toSrgb(linear: number): number {
  return linear < 0.0031 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055
}

/** A look-up table. It stops at 254, which leaves room for the dither. */
const tones = Float32Array.from(
  { length: TONES * BRIGHTEST },
  (_, index) => 254 * toSrgb(rollOffHighlight(index / TONES)),
)

/** Linear light as an sRGB level, with highlights rolled off as on film. */
export function tone(linear: number): number {
  return tones[clamp((linear * TONES) | 0, 0, tones.length - 1)]!
}
