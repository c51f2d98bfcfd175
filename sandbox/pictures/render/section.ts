import { mix, spline } from './maths'
import type { Lathe, Outline } from './scene'

const STEPS_PER_SEGMENT = 24
const RIM_ROWS = 9
/** A distance beyond the reach of every effect of an edge. */
export const FAR_FROM_EDGE = 9

interface Point {
  radius: number
  y: number
}

export interface Ring extends Point {
  side: 'outside' | 'rim' | 'inside'
  /** The distance along the wall from the foot. */
  along: number
  fromRim: number
}

function distance(a: Point, b: Point): number {
  return Math.sqrt((a.radius - b.radius) ** 2 + (a.y - b.y) ** 2)
}

/** Follows an outline in smooth curves, which break at its corners. */
function trace(outline: Outline): Point[] {
  let run: Point[] = []
  const runs = [run]
  for (let index = 0; index < outline.length; index += 2) {
    const point = { radius: outline[index]!, y: outline[index + 1]! }
    const isCorner = point.radius === outline[index - 2] && point.y === outline[index - 1]
    if (isCorner) {
      run = []
      runs.push(run)
    }
    run.push(point)
  }
  return runs.flatMap((points) => {
    const radii = points.map((point) => point.radius)
    const heights = points.map((point) => point.y)
    const length = (points.length - 1) * STEPS_PER_SEGMENT + 1
    return Array.from({ length }, (_, step) => ({
      radius: spline(radii, step / STEPS_PER_SEGMENT),
      y: spline(heights, step / STEPS_PER_SEGMENT),
    }))
  })
}

/** The same line as `segments` pieces of equal length. */
function resample(points: Point[], segments: number): Point[] {
  const lengths = [0]
  let total = 0
  for (let index = 1; index < points.length; index++) {
    total += distance(points[index]!, points[index - 1]!)
    lengths.push(total)
  }

  const even: Point[] = []
  let index = 1
  for (let step = 0; step <= segments; step++) {
    const wanted = (total * step) / segments
    while (index < points.length - 1 && lengths[index]! < wanted) index++
    const from = points[index - 1]!
    const to = points[index]!
    const start = lengths[index - 1]!
    const share = (wanted - start) / (lengths[index]! - start || 1)
    even.push({ radius: mix(from.radius, to.radius, share), y: mix(from.y, to.y, share) })
  }
  return even
}

/** A moving average. The first sixth, which is the foot, gets one pass only and stays crisp. */
function smooth(points: Point[], passes: number): Point[] {
  const footEnd = (points.length - 1) / 6
  let smoothed = points
  for (let pass = 0; pass < passes; pass++) {
    smoothed = smoothed.map((point, index, all) => {
      const before = all[index - 1]
      const after = all[index + 1]
      if (!before || !after || (index < footEnd && pass > 0)) return point
      return {
        radius: (before.radius + point.radius + after.radius) / 3,
        y: (before.y + point.y + after.y) / 3,
      }
    })
  }
  return smoothed
}

function slopeAt(points: Point[], index: number): number {
  const before = points[index - 1] ?? points[index]!
  const after = points[index + 1] ?? points[index]!
  return Math.atan2(after.y - before.y, after.radius - before.radius)
}

/** Starts with two more rings, which close the underside. */
function outsideRings(outer: Point[], isHollow: boolean): Ring[] {
  const segments = outer.length - 1
  const spacing = distance(outer[segments - 2]!, outer[segments - 1]!)
  const rings = outer.map((point, index): Ring => ({
    ...point,
    side: 'outside',
    along: index * spacing,
    fromRim: isHollow ? (segments - index) * spacing : FAR_FROM_EDGE,
  }))
  const foot = rings[0]!
  return [{ ...foot, radius: 0 }, { ...foot, radius: foot.radius * 0.96 }, ...rings]
}

/** A half circle from the outside of the wall to its inside. */
function rimRings(top: Ring, slope: number, wall: number): Ring[] {
  return Array.from({ length: RIM_ROWS }, (_, index): Ring => {
    const angle = slope + (Math.PI * (index + 1)) / (RIM_ROWS + 1)
    return {
      ...top,
      side: 'rim',
      radius: top.radius + ((Math.sin(angle) - Math.sin(slope)) * wall) / 2,
      y: top.y + ((Math.cos(slope) - Math.cos(angle)) * wall) / 2,
    }
  })
}

/** A corner at the outline's second point marks a foot ring, which raises the floor. */
function floorHeight(outline: Outline, wall: number): number {
  const hasFootRing = outline[2] === outline[4] && outline[3] === outline[5]
  return wall + (hasFootRing ? outline[3]! + 0.35 : 0.1)
}

function insideRings(outer: Point[], top: Ring, wall: number, floor: number): Ring[] {
  const inset = outer.map((point, index) => ({
    radius: point.radius - Math.sin(slopeAt(outer, index)) * wall,
    y: point.y + Math.cos(slopeAt(outer, index)) * wall,
  }))
  const downwards = inset.toReversed()
  const floorIndex = downwards.findIndex((point) => point.y < floor + 0.08)
  const aboveFloor = floorIndex < 0 ? downwards : downwards.slice(0, floorIndex)
  const floorEdge = { radius: aboveFloor.at(-1)!.radius * 0.8, y: floor }
  const line = [...aboveFloor, floorEdge, { radius: 0, y: floor }]

  const points = smooth(resample(line, outer.length - 1), 5)
  const spacing = distance(points[0]!, points[1]!)
  return points.map((point, index) => ({
    ...point,
    side: 'inside',
    along: top.along - index * spacing,
    fromRim: index * spacing,
  }))
}

/** The cut through a pot: up the outside, over the rim and down to the middle of its floor. */
export function sectionOf({ outline, wall }: Lathe, segments: number): Ring[] {
  const passes = wall ? Math.round((segments * segments) / 400) : 1
  const outer = smooth(resample(trace(outline), segments), passes)
  const outside = outsideRings(outer, Boolean(wall))
  if (!wall) return outside

  const top = outside.at(-1)!
  const rim = rimRings(top, slopeAt(outer, segments), wall)
  const inside = insideRings(outer, top, wall, floorHeight(outline, wall))
  return [...outside, ...rim, ...inside]
}

/** The first rows, the last one, and those at which the wall has turned noticeably. */
export function turningRows(rings: Ring[]): number[] {
  const rows: number[] = []
  let lastSlope = 0
  for (const [row, ring] of rings.entries()) {
    const slope = slopeAt(rings, row)
    const isAtAnEnd = row <= 2 || row === rings.length - 1
    const isStraight = Math.cos(slope - lastSlope) > (ring.side === 'rim' ? 0.6 : 0.975)
    if (isStraight && !isAtAnEnd) continue
    rows.push(row)
    lastSlope = slope
  }
  return rows
}
