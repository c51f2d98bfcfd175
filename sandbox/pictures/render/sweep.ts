import { clamp, cross, ease, plus, spline, unit } from './maths'
import type { Material, Sweep, Vector } from './scene'
import { FAR_FROM_EDGE } from './section'
import { setVertex, STRIDE } from './surface'
import type { Surface } from './surface'

/** The rings of a spout's mouth: their width and their distance beyond its end, in radii. */
const MOUTH = [
  { narrowing: 0.93, beyond: 0.14 },
  { narrowing: 0.78, beyond: 0.14 },
  { narrowing: 0.68, beyond: 0 },
  { narrowing: 0.6, beyond: -1.2 },
  { narrowing: 0, beyond: -1.3 },
]
const PLAIN_RING = { narrowing: 1, beyond: 0 }

/** Glaze runs thin at a spout's tip, and along the edges of a handle. */
function thinning({ hollow, breadth = 1 }: Sweep, share: number, cos: number): number {
  if (hollow) return ease(0.93, 1, share)
  if (breadth <= 1) return 0
  return 0.55 * cos ** 8 * ease(0.5, 0.3, Math.abs(share - 0.5))
}

export function sweepSurface(
  sweep: Sweep,
  material: Material,
  pixel: number,
  seed: number,
): Surface {
  const { path, radii, breadth = 1, across = [0, 0, 1], hollow } = sweep
  const girth = (Math.max(...radii) * Math.sqrt(breadth)) / pixel
  const shadowStep = clamp(Math.round(girth / 2.5), 1, 5)
  const columns = shadowStep * 6
  const steps = (path.length - 1) * clamp(Math.round(girth / 1.5), 3, 10)
  const rows = steps + 1 + (hollow ? MOUTH.length : 0)
  const vertices = new Float32Array(rows * columns * STRIDE)
  const axes = [0, 1, 2].map((axis) => path.map((point) => point[axis]!))
  const pointAt = (share: number): Vector =>
    axes.map((values) => spline(values, clamp(share) * (path.length - 1))) as Vector
  // Short sweeps are leaves, and each leaf has a shade of its own.
  const isLeaf = path.length <= 3
  const tint = isLeaf ? Math.sin(seed * 12.9) * (material.streaks ?? 0) * 0.7 : 0

  for (let row = 0; row < rows; row++) {
    const share = Math.min(1, row / steps)
    const forward = unit(plus(pointAt(share + 0.01), pointAt(share - 0.01), -1))
    const thin = unit(cross(forward, across))
    const wide = cross(thin, forward)
    const { narrowing, beyond } = MOUTH[row - steps - 1] ?? PLAIN_RING
    const radius = Math.max(0, spline(radii, share * (radii.length - 1)))
    // A handle thickens at its joints more than it widens.
    const halfWidth =
      breadth > 2 ? radius * breadth : radius + (breadth - 1) * radii[radii.length >> 1]!
    const centre = plus(pointAt(share), forward, beyond * radius)
    for (let column = 0; column < columns; column++) {
      const cos = Math.cos((column / columns) * 2 * Math.PI)
      const sin = Math.sin((column / columns) * 2 * Math.PI)
      const sideways = plus(centre, wide, cos * narrowing * halfWidth)
      const [x, y, z] = plus(sideways, thin, sin * radius * narrowing)
      const glaze = tint + 0.1 - thinning(sweep, share, cos)
      setVertex(vertices, row * columns + column, { x, y, z, glaze, cover: FAR_FROM_EDGE })
    }
  }
  const shadowRows = Array.from({ length: rows }, (_, row) => row).filter(
    (row) => row % Math.ceil(steps / 12) === 0 || row === steps,
  )
  return { rows, columns, vertices, material, shadowRows, shadowStep }
}
