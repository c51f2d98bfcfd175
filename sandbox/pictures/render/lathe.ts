import { clamp, ease, mix } from './maths'
import { noise2, noise3 } from './noise'
import type { Lathe, Material } from './scene'
import { FAR_FROM_EDGE, sectionOf, turningRows } from './section'
import type { Ring } from './section'
import { setVertex, STRIDE } from './surface'
import type { Surface, Vertex } from './surface'

/** A lathe with its defaults filled in, and its measurements. */
interface Pot extends Required<Omit<Lathe, 'outline' | 'material'>> {
  height: number
  widest: number
  /** The distance between two throwing rings. */
  ringPitch: number
  /** Fades the throwing rings out when the mesh is too coarse for them. */
  ringVisibility: number
  streaks: number
  seed: number
}

/** What is the same all the way up one column of the mesh. */
interface Column {
  /** From 0 to 1 around the pot. */
  turn: number
  sin: number
  cos: number
  lean: number
  /** The height at which the glaze begins. */
  glazeLine: number
  /** From 0 on a flute's ridge to 1 in its groove. */
  groove: number
  /** From -1 to 1 across a facet. */
  face: number
  flattening: number
  squaring: number
  spout: number
}

function columnAt(pot: Pot, turn: number): Column {
  const { bare, flutes, facets, widest, seed } = pot
  const sin = Math.sin(turn * 2 * Math.PI)
  const cos = Math.cos(turn * 2 * Math.PI)
  const drip = Math.max(0, noise2(sin * widest * 0.9 + seed, cos * widest * 0.9)) ** 3
  const waver = noise2(sin * 1.4, cos * 1.4 + seed)
  const face = facets ? (((turn * facets) % 1) - 0.5) * 2 : 0
  return {
    turn,
    sin,
    cos,
    lean: noise2(sin * 0.9 + seed, cos * 0.9),
    glazeLine: bare ? bare * (1 + 0.16 * waver - 0.16 * drip) : -FAR_FROM_EDGE,
    groove: flutes ? Math.abs(Math.sin(turn * flutes * Math.PI)) : 0,
    face,
    flattening: facets ? Math.cos(Math.PI / facets) / Math.cos((face * Math.PI) / facets) : 1,
    // A superellipse, which is a square with rounded corners.
    squaring: pot.square ? (sin ** 24 + cos ** 24) ** (-1 / 24) : 1,
    spout: pot.lip * Math.exp(-(((turn - 0.75) * 17) ** 2)),
  }
}

/** The height of the spiral that the potter's fingers leave. */
function throwingRidge(pot: Pot, turn: number, ring: Ring, drift: number): number {
  const { along, fromRim, radius } = ring
  const phase = along / pot.ringPitch + turn + drift * 0.22 + noise2(along * 0.5, pot.seed) * 0.45
  const swell = Math.sin(phase * 2 * Math.PI)
  const strength = swell * pot.rings * (0.65 + 0.5 * drift) * pot.ringVisibility
  return strength * ease(0, 1, fromRim) * ease(0, 1.5, radius)
}

/** Glaze runs thin on the edges of flutes and facets, and gathers between them. */
function glazeOnCarving({ flutes, facets }: Pot, { groove, face }: Column): number {
  if (flutes) return groove * 1.05 - 0.62
  if (facets) return 0.1 - 0.7 * Math.abs(face) ** 8
  return 0
}

/** Glaze runs down, and rolls up just above its lower edge. */
function pooling({ wall, height }: Pot, { side, y }: Ring, cover: number): number {
  if (!wall) return 0.1
  if (side === 'inside') return 0.5 * ease(height * 0.6, 0, y)
  const roll = ease(0, 0.16, cover) * ease(1, 0.2, cover)
  return 0.35 * ease(height * 0.7, 0, y) + roll * 0.45
}

function thinningAtRim({ side, fromRim }: Ring): number {
  if (side === 'rim') return 1
  return 0.7 * ease(0.25, 0, fromRim) + 0.2 * ease(1.6, 0, fromRim)
}

function vertexAt(pot: Pot, column: Column, ring: Ring): Vertex {
  const { bare, height, widest, lip, wobble, seed } = pot
  const { sin, cos, lean } = column
  const { radius, y, side } = ring
  const isOutside = side === 'outside'

  const carved = isOutside ? ease(bare, bare + 0.9, y) * ease(0.5, 1.4, ring.fromRim) : 0
  const drift = noise3(sin * radius * 0.22 + seed, ring.along * 0.42, cos * radius * 0.22)
  const ridge = throwingRidge(pot, column.turn, ring, drift)
  const cover = isOutside ? y - column.glazeLine : FAR_FROM_EDGE
  const pull = lip ? column.spout * ease(height - lip * 2.6, height + lip, y) * 1.3 : 0

  const glazeThickness = isOutside ? 0.035 * ease(-0.08, 0.2, cover) : 0
  const relief = ridge * pot.ringPitch * 0.017 + glazeThickness
  const outOfRound = 1 + wobble * 0.022 * ((lean * y) / (height || 1) + drift * 0.12)
  const shaped = radius * column.squaring * outOfRound * mix(1, column.flattening, carved)
  const reach = shaped + relief - column.groove * carved * widest * 0.04 + pull

  const tilt = wobble * lean * 0.022 * widest * ease(0, height, y)
  const rise = tilt + pull * 0.18 + (side === 'inside' ? ridge * 0.006 : 0)

  const mottle = noise3(sin * reach * 0.45, y * 0.22 + seed, cos * reach * 0.45) * pot.streaks
  const gathered = mottle * 0.3 + carved * glazeOnCarving(pot, column) + pooling(pot, ring, cover)
  const glaze = gathered - ridge * 0.17 - thinningAtRim(ring) * (0.95 + drift * 0.35)
  return { x: sin * reach, y: pot.lift + y + rise, z: cos * reach, glaze, cover }
}

/** How finely the mesh goes around the pot, and every how many columns cast its shadow. */
function columnsFor(pot: Pot, pixel: number): { columns: number; shadowStep: number } {
  if (pot.flutes) return { columns: pot.flutes * 8, shadowStep: 8 }
  if (pot.facets) return { columns: pot.facets * 12, shadowStep: 12 }
  const radiusInPixels = pot.widest / pixel
  const needsDetail = pot.lip > 0 || pot.square || radiusInPixels > 400
  const shadowStep = clamp(Math.round(radiusInPixels / 40), 2, needsDetail ? 6 : 4)
  return { columns: shadowStep * 24, shadowStep }
}

/** A surface of revolution. `pixel` is the size of a pixel in the lathe's own centimetres. */
export function latheSurface(
  lathe: Lathe,
  material: Material,
  pixel: number,
  seed: number,
): Surface {
  const height = lathe.outline.at(-1)!
  const widest = Math.max(...lathe.outline.filter((_, index) => index % 2 === 0))
  const size = Math.max(height, widest)
  const sizeInPixels = size / pixel
  const segments = Math.round(clamp(sizeInPixels / 4, 28, sizeInPixels > 900 ? 150 : 76))
  const section = sectionOf(lathe, segments)
  const ringPitch = 0.62 + size * 0.05
  const rowSpacing = section[3]!.along

  const defaults = { wall: 0, bare: 0, rings: 0, wobble: 0, flutes: 0, facets: 0, lip: 0, lift: 0 }
  const pot: Pot = {
    ...defaults,
    square: false,
    ...lathe,
    height,
    widest,
    ringPitch,
    ringVisibility: clamp(ringPitch / rowSpacing / 2 - 1.5),
    streaks: material.streaks ?? 0,
    seed,
  }

  const rows = section.length
  const { columns, shadowStep } = columnsFor(pot, pixel)
  const vertices = new Float32Array(rows * columns * STRIDE)
  for (let index = 0; index < columns; index++) {
    const column = columnAt(pot, index / columns)
    for (const [row, ring] of section.entries()) {
      setVertex(vertices, row * columns + index, vertexAt(pot, column, ring))
    }
  }
  return { rows, columns, vertices, material, shadowRows: turningRows(section), shadowStep }
}
