import { clamp, ease, mix, spline } from './maths'
import { noise2, noise3 } from './noise'
import type { Lathe, Material, Outline } from './scene'
import { setVertex, STRIDE } from './surface'
import type { Surface } from './surface'

interface Point {
  radius: number
  y: number
}

interface Ring extends Point {
  side: 'outside' | 'rim' | 'inside'
  /** The distance along the wall from the foot, and from the rim. */
  along: number
  fromRim: number
}

const RIM_ROWS = 9

function distance(a: Point, b: Point): number {
  return Math.sqrt((a.radius - b.radius) ** 2 + (a.y - b.y) ** 2)
}

function trace(outline: Outline): Point[] {
  const runs: Point[][] = [[]]
  for (let index = 0; index < outline.length; index += 2) {
    const point = { radius: outline[index]!, y: outline[index + 1]! }
    if (point.radius === outline[index - 2] && point.y === outline[index - 1]) runs.push([])
    runs.at(-1)!.push(point)
  }
  return runs.flatMap((run) => {
    const radii = run.map((point) => point.radius)
    const heights = run.map((point) => point.y)
    return Array.from({ length: (run.length - 1) * 24 + 1 }, (_, step) => ({
      radius: spline(radii, step / 24),
      y: spline(heights, step / 24),
    }))
  })
}

/** Evenly spaced points, with the kinks eased out as a potter's rib would. */
function respaced(points: Point[], count: number, passes: number): Point[] {
  const lengths = [0]
  points
    .slice(1)
    .forEach((point, index) => lengths.push(lengths[index]! + distance(point, points[index]!)))
  let index = 1
  let even = Array.from({ length: count + 1 }, (_, step): Point => {
    const wanted = (lengths.at(-1)! * step) / count
    while (index < points.length - 1 && lengths[index]! < wanted) index++
    const share = (wanted - lengths[index - 1]!) / (lengths[index]! - lengths[index - 1]! || 1)
    return {
      radius: mix(points[index - 1]!.radius, points[index]!.radius, share),
      y: mix(points[index - 1]!.y, points[index]!.y, share),
    }
  })
  for (let pass = 0; pass < passes; pass++) {
    even = even.map((point, at, all) => {
      const [before, after] = [all[at - 1], all[at + 1]]
      if (!before || !after || (at < count / 6 && pass > 0)) return point
      return {
        radius: (before.radius + point.radius + after.radius) / 3,
        y: (before.y + point.y + after.y) / 3,
      }
    })
  }
  return even
}

function slopeAt(points: Point[], index: number): number {
  const before = points[index - 1] ?? points[index]!
  const after = points[index + 1] ?? points[index]!
  return Math.atan2(after.y - before.y, after.radius - before.radius)
}

/** The cut through a pot: up the outside, over the rim and down to the middle of its floor. */
function section({ outline, wall }: Lathe, count: number): Ring[] {
  const outer = respaced(trace(outline), count, wall ? Math.round((count * count) / 400) : 1)
  const spacing = distance(outer[count - 2]!, outer[count - 1]!)
  const rings = outer.map((point, index): Ring => ({
    ...point,
    side: 'outside',
    along: index * spacing,
    fromRim: wall ? (count - index) * spacing : 9,
  }))
  rings.unshift({ ...rings[0]!, radius: 0 }, { ...rings[0]!, radius: rings[0]!.radius * 0.96 })
  if (!wall) return rings

  const top = rings.at(-1)!
  const slope = slopeAt(outer, count)
  const rim = Array.from({ length: RIM_ROWS }, (_, index): Ring => {
    const angle = slope + (Math.PI * (index + 1)) / (RIM_ROWS + 1)
    return {
      ...top,
      side: 'rim',
      radius: top.radius + ((Math.sin(angle) - Math.sin(slope)) * wall) / 2,
      y: top.y + ((Math.cos(slope) - Math.cos(angle)) * wall) / 2,
    }
  })
  const floor =
    wall + (outline[2] === outline[4] && outline[3] === outline[5] ? outline[3]! + 0.35 : 0.1)
  const inner = outer
    .map((point, index) => ({
      radius: point.radius - Math.sin(slopeAt(outer, index)) * wall,
      y: point.y + Math.cos(slopeAt(outer, index)) * wall,
    }))
    .reverse()
  const walls = inner.slice(0, inner.findIndex((point) => point.y < floor + 0.08) >>> 0)
  const well = respaced(
    [...walls, { radius: walls.at(-1)!.radius * 0.8, y: floor }, { radius: 0, y: floor }],
    count,
    5,
  )
  const step = distance(well[0]!, well[1]!)
  return [
    ...rings,
    ...rim,
    ...well.map((point, index): Ring => ({
      ...point,
      side: 'inside',
      along: top.along - index * step,
      fromRim: index * step,
    })),
  ]
}

/** The rows at which the wall has turned noticeably. */
function turningRows(rings: Ring[]): number[] {
  let kept = Infinity
  return [...rings.keys()].filter((row) => {
    const slope = slopeAt(rings, row)
    if (
      row > 2 &&
      row < rings.length - 1 &&
      Math.cos(slope - kept) > (rings[row]!.side === 'rim' ? 0.6 : 0.975)
    )
      return false
    kept = slope
    return true
  })
}

/** `pixel` is the size of a pixel in the lathe's own centimetres. */
export function throwLathe(lathe: Lathe, material: Material, pixel: number, seed: number): Surface {
  const {
    outline,
    wall,
    bare = 0,
    rings: ringStrength = 0,
    wobble = 0,
    flutes = 0,
    facets = 0,
    lip = 0,
    lift = 0,
  } = lathe
  const height = outline.at(-1)!
  const widest = Math.max(...outline.filter((_, index) => index % 2 === 0))
  const size = Math.max(height, widest)
  const rings = section(
    lathe,
    Math.round(clamp(size / pixel / 4, 28, size / pixel > 900 ? 150 : 76)),
  )
  const shadowStep = flutes
    ? 8
    : clamp(Math.round(widest / pixel / 40), 2, lip || lathe.square || widest / pixel > 400 ? 6 : 4)
  const columns = flutes * 8 || facets * 12 || shadowStep * 24
  const vertices = new Float32Array(rings.length * columns * STRIDE)
  const ringPitch = 0.62 + size * 0.05

  for (let column = 0; column < columns; column++) {
    const turn = column / columns
    const sin = Math.sin(turn * 2 * Math.PI)
    const cos = Math.cos(turn * 2 * Math.PI)
    const lean = noise2(sin * 0.9 + seed, cos * 0.9)
    const drip = Math.max(0, noise2(sin * widest * 0.9 + seed, cos * widest * 0.9)) ** 3
    const glazeLine = bare
      ? bare * (1 + 0.16 * noise2(sin * 1.4, cos * 1.4 + seed) - 0.16 * drip)
      : -9
    const groove = flutes ? Math.abs(Math.sin(turn * flutes * Math.PI)) : 0
    const face = facets ? (((turn * facets) % 1) - 0.5) * 2 : 0
    const flattening = facets ? Math.cos(Math.PI / facets) / Math.cos((face * Math.PI) / facets) : 1
    const squaring = lathe.square ? (sin ** 24 + cos ** 24) ** (-1 / 24) : 1
    const spout = lip * Math.exp(-(((turn - 0.75) * 17) ** 2))

    for (let row = 0; row < rings.length; row++) {
      const { radius, y, side, along, fromRim } = rings[row]!
      const carved = side === 'outside' ? ease(bare, bare + 0.9, y) * ease(0.5, 1.4, fromRim) : 0
      const drift = noise3(sin * radius * 0.22 + seed, along * 0.42, cos * radius * 0.22)
      const swell = Math.sin(
        (along / ringPitch + turn + drift * 0.22 + noise2(along * 0.5, seed) * 0.45) * 2 * Math.PI,
      )
      const ridge =
        swell *
        ringStrength *
        (0.65 + 0.5 * drift) *
        clamp(ringPitch / rings[3]!.along / 2 - 1.5) *
        ease(0, 1, fromRim) *
        ease(0, 1.5, radius)
      const cover = side === 'outside' ? y - glazeLine : 9
      const roll = cover > 0 && cover < 1 ? ease(0, 0.16, cover) * ease(1, 0.2, cover) : 0
      const pull = spout && spout * ease(height - lip * 2.6, height + lip, y) * 1.3
      const relief =
        ridge * ringPitch * 0.017 + (side === 'outside' ? 0.035 * ease(-0.08, 0.2, cover) : 0)
      const outOfRound = 1 + wobble * 0.022 * ((lean * y) / (height || 1) + drift * 0.12)
      const reach =
        radius * squaring * outOfRound * mix(1, flattening, carved) +
        relief -
        groove * carved * widest * 0.04 +
        pull
      const rise =
        wobble * lean * 0.022 * widest * ease(0, height, y) +
        pull * 0.18 +
        (side === 'inside' ? ridge * 0.006 : 0)

      const mottle =
        noise3(sin * reach * 0.45, y * 0.22 + seed, cos * reach * 0.45) * (material.streaks ?? 0)
      const edges =
        carved * (flutes ? groove * 1.05 - 0.62 : facets ? 0.1 - 0.7 * Math.abs(face) ** 8 : 0)
      const pool =
        side === 'inside'
          ? 0.5 * ease(height * 0.6, 0, y)
          : 0.35 * ease(height * 0.7, 0, y) + roll * 0.45
      const breaking =
        side === 'rim' ? 1 : 0.7 * ease(0.25, 0, fromRim) + 0.2 * ease(1.6, 0, fromRim)
      const glaze =
        mottle * 0.3 + edges + (wall ? pool : 0.1) - ridge * 0.17 - breaking * (0.95 + drift * 0.35)
      setVertex(
        vertices,
        row * columns + column,
        sin * reach,
        lift + y + rise,
        cos * reach,
        glaze,
        cover,
      )
    }
  }
  return {
    rows: rings.length,
    columns,
    vertices,
    material,
    shadowRows: turningRows(rings),
    shadowStep: facets ? 12 : shadowStep,
  }
}
