import type { Camera } from './camera'
import { clamp, ease, linearColour, mix } from './maths'
import { fleck, noise3 } from './noise'
import { throughWindow, tone } from './room'
import type { Room } from './room'
import type { Material, Vector } from './scene'
import { COVER, GLAZE, KEY, KEY_SEEN, NORMAL, SKY_SEEN } from './surface'

const IRON = linearColour('#4a2c1a')
/** Bare clay flashes orange next to the glaze. */
const FLASH: Vector = [0.78, 0.52, 0.34]

/** A material with its colours in linear light. */
export interface Finish {
  colour: Vector
  thin: Vector
  thick: Vector
  body: Vector
  gloss: number
  speckle: number
  streaks: number
  tooth: number
}

export function finishOf({
  colour,
  thin = colour,
  thick = colour,
  body = colour,
  gloss,
  speckle = 0,
  streaks = 0,
  tooth = 0,
}: Material): Finish {
  return {
    colour: linearColour(colour),
    thin: linearColour(thin),
    thick: linearColour(thick),
    body: linearColour(body),
    gloss,
    speckle,
    streaks,
    tooth,
  }
}

/** The window as a glaze mirrors it in a direction: two panes, blurred by a rough surface. */
function mirroredWindow(
  { window: { right, up, back } }: Room,
  x: number,
  y: number,
  z: number,
  rough: number,
): number {
  const facing = x * back[0] + y * back[1] + z * back[2]
  if (facing < 0.2) return 0
  const across = Math.abs(x * right[0] + z * right[2]) / facing
  // It reaches down to the sill, so that upright walls catch it too.
  const along = (x * up[0] + y * up[1] + z * up[2]) / facing + 0.6
  const blur = 0.07 + rough * 0.85
  const bar = 1 - 0.75 * ease(0.09, 0.01, across) * clamp(1 - rough * 4)
  const panes =
    ease(0.36 + blur, 0.36 - blur, across) *
    ease(1.15 + blur * 2, 0.9 - blur, Math.abs(along)) *
    bar
  const halo = facing * facing * facing * facing
  return panes * (1 - rough * 0.6) * (0.9 + along * 0.3) + halo * halo * 0.08
}

/** Specks of iron in the clay: many fine ones and a few coarse ones. */
function speckCoverage(
  x: number,
  y: number,
  z: number,
  speckle: number,
  grain: number,
  pixel: number,
): number {
  if (speckle === 0) return 0
  const fine = fleck(x * 6 + y, y * 6 - z, z * 6 + x, speckle * 0.55, pixel * 6)
  const coarseX = x * 2.6 - y * 0.7 + grain * 0.04
  const coarse = fleck(coarseX, y * 2.6 + x * 0.7, z * 2.6 + y * 0.5, speckle * 0.16, pixel * 2.7)
  return Math.max(fine * 0.7, coarse * 0.9)
}

/**
 * Adds to `sum` the sRGB colour of a point, given as an interpolated vertex. It runs for every
 * pixel, so it keeps vectors as plain numbers and allocates nothing. The constants are set by eye.
 */
export function shade(
  point: Float64Array,
  finish: Finish,
  room: Room,
  camera: Camera,
  sum: Float64Array,
): void {
  const x = point[0]!
  const y = point[1]!
  const z = point[2]!
  const { pixel, eye } = camera

  // The texture. Detail that is finer than a pixel fades out.
  const glazed = clamp(point[COVER]! / (pixel + 0.02) + 0.5)
  const gloss = finish.gloss * glazed
  const grain = noise3(x * 13 + y * 5, y * 12 - z * 5, z * 13 + x * 4) * clamp(0.045 / pixel)
  const ripple = noise3(x * 2.3 + y, y * 2.1 - z, z * 2.3 + x)
  const streak = noise3(x * 5.5 + ripple * 0.25, y * 0.55, z * 5.5) * clamp(0.1 / pixel)
  const tooth = mix(0.8, finish.tooth, glazed)

  // The normal (n), disturbed by that texture.
  const bump = grain * (0.012 + tooth * 0.09)
  let nx = point[NORMAL]! + ripple * 0.014 + bump
  let ny = point[NORMAL + 1]! + ripple * 0.018 + bump
  let nz = point[NORMAL + 2]! + streak * 0.008
  const shrink = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz)
  nx *= shrink
  ny *= shrink
  nz *= shrink

  // The glaze's depth decides its colour.
  const depth =
    point[GLAZE]! +
    finish.streaks * (streak * 0.15 * (1 - ny * ny) + ripple * 0.07 + grain * 0.11) -
    0.5 * ease(0.12, 0, point[COVER]!)
  const extreme = depth < 0 ? finish.thin : finish.thick
  const extremeShare = depth < 0 ? ease(0.1, -1.15, depth) : clamp(depth + 0.02)
  const flash = ease(-0.4, 0, point[COVER]!) * 0.7
  const specks = speckCoverage(x, y, z, finish.speckle, grain, pixel)

  // The direction to the eye (v), and its reflection in the surface (r).
  let vx = eye[0] - x
  let vy = eye[1] - y
  let vz = eye[2] - z
  const nearness = 1 / Math.sqrt(vx * vx + vy * vy + vz * vz)
  vx *= nearness
  vy *= nearness
  vz *= nearness
  const facing = clamp(nx * vx + ny * vy + nz * vz)
  const rx = 2 * facing * nx - vx
  const ry = 2 * facing * ny - vy
  const rz = 2 * facing * nz - vz
  const grazing = (1 - facing) * (1 - facing)
  const fresnel = (0.04 + 0.55 * grazing * grazing * (1 - facing) * gloss) * clamp(gloss * 2.5)

  // The diffuse light, by where it comes from.
  const { fill, azimuth } = room.light
  const sun = throughWindow(room, x, y, z)
  const sky = point[SKY_SEEN]!
  const direct = point[KEY]! * sun * (1 + grain * tooth * 0.12)
  const sideways = azimuth < 0 ? -nx : nx
  const fromRoom = fill * sky * (0.52 + 0.42 * ny + 0.1 * sideways)
  const nearTable = 0.3 + (0.7 * (y + 0.2)) / (y + 2.2)
  const fromTable =
    (0.5 - 0.5 * ny) * sky * nearTable * (0.56 + 0.26 * sideways) * (0.4 + 0.6 * sun)
  // What hides the sky is mostly the pot itself, which sends on light of its own colour.
  const fromItself = (1 - sky) * (0.12 + sky) * 0.75

  // What the glaze mirrors: the window, a reflector card opposite it, the room and the table.
  const window = gloss > 0 ? mirroredWindow(room, rx, ry, rz, 1 - gloss) : 0
  const glint = window * point[KEY_SEEN]! * 13 * (0.4 + 0.6 * sun)
  const awayFromWindow = azimuth < 0 ? rx : -rx
  const card = ease(0.7, 0.95, awayFromWindow * 0.95 + rz * 0.25) * 1.3
  const surroundings = card + 0.22 + 0.7 * ease(0.2, 1, ry) + 0.5 * ease(0, -1, rz)
  const mirrorsTable = ease(0.02, -0.22, ry) * nearTable
  const mirrored = (glint + surroundings * (1 - mirrorsTable) * sky * fill * 2) * fresnel

  for (let channel = 0; channel < 3; channel++) {
    const glaze = mix(finish.colour[channel]!, extreme[channel]!, extremeShare)
    const clay = finish.body[channel]! * mix(1, FLASH[channel]!, flash)
    const unspeckled = mix(clay, glaze, glazed) * (1 + grain * tooth * 0.09)
    const albedo = mix(unspeckled, IRON[channel]!, specks)
    const table = room.table[channel]!
    const light = direct * room.key[channel]! + fromRoom + fromTable * table + fromItself * albedo
    const diffuse = albedo * light * (1 - fresnel)
    const mirroredTable = mirrorsTable * table * fresnel * sky * (0.65 + 0.3 * sideways)
    sum[channel]! += tone(diffuse + mirrored + mirroredTable)
  }
}
