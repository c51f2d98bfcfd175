import { RADIANS } from '../render/maths'
import type { Item, Light, Scene, Stage, Vector, View } from '../render/scene'

export const daylight: Light = {
  azimuth: -58,
  elevation: 38,
  spread: 19,
  fill: 0.46,
  colour: '#fffdf9',
}

export function sunlight(at: Vector, size: number): Light {
  return {
    azimuth: -50,
    elevation: 33,
    spread: 4,
    fill: 0.5,
    colour: '#fff9f1',
    patch: { at, width: size, height: size * 1.15 },
  }
}

const interiors = {
  sand: { table: '#e2d9ca', surface: 'linen', wall: '#e2d4c1' },
  sage: { table: '#dfd8ca', surface: 'linen', wall: '#b0b2a0' },
  rose: { table: '#e4d9cb', wall: '#ccab97' },
  oak: { table: '#bfa485', surface: 'wood', wall: '#e6dfd3' },
  slate: { table: '#d9d3c8', surface: 'linen', wall: '#9aa5a6' },
  night: { table: '#5c4634', surface: 'wood', wall: '#333a30' },
} as const

export type InteriorName = keyof typeof interiors

export function interior(name: InteriorName, wallAt: number): Stage {
  const chosen = interiors[name]
  return { ...chosen, wall: { colour: chosen.wall, z: wallAt } }
}

function outermostPoints({ form, at, turn = 0, scale = 1 }: Item): Vector[] {
  const cos = Math.cos(turn * RADIANS)
  const sin = Math.sin(turn * RADIANS)
  const rims = form.lathes.flatMap(({ outline, lift = 0, square }) =>
    outline.flatMap((value, index): Vector[] => {
      if (index % 2) return []
      const radius = square ? value * 1.35 : value
      const y = lift + outline[index + 1]!
      return [
        [radius, y, 0],
        [-radius, y, 0],
        [0, y, radius],
        [0, y, -radius],
      ]
    }),
  )
  const limbs = (form.sweeps ?? [])
    .flatMap((sweep) => sweep.path)
    .map(([x, y, z]): Vector => [x * cos + z * sin, y, z * cos - x * sin])
  return [...rims, ...limbs].map(([x, y, z]) => [
    at[0] + x * scale,
    at[1] + y * scale,
    at[2] + z * scale,
  ])
}

/** A 4:5 view in which the items fill `share` of the width or height, just below the middle. */
export function framing(items: Item[], pitch: number, share: number): View {
  const points = items.flatMap(outermostPoints)
  const cos = Math.cos(pitch * RADIANS)
  const across = points.map(([x]) => x)
  const upward = points.map(([, y, z]) => y * cos - z * Math.sin(pitch * RADIANS))
  const left = Math.min(...across)
  const right = Math.max(...across)
  const bottom = Math.min(...upward)
  const top = Math.max(...upward)
  const width = Math.max(right - left, (top - bottom) * 0.86) / share
  return {
    target: [(left + right) / 2, ((bottom + top) / 2 + width * 0.035) / cos, 0],
    width,
    pitch,
  }
}

/** Items on a table before a wall, in a patch of sun. */
export function stillLife(items: Item[], name: InteriorName, pitch = 14, share = 0.8): Scene {
  const view = framing(items, pitch, share)
  const wallAt = Math.min(...items.flatMap(outermostPoints).map((point) => point[2])) - 4
  return {
    items,
    view,
    stage: interior(name, wallAt),
    light: sunlight([view.target[0], view.target[1] * 0.8, -2], view.width * 1.05),
  }
}
