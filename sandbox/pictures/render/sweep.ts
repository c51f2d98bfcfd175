import { clamp, cross, ease, plus, spline, unit } from './maths'
import type { Material, Sweep, Vector } from './scene'
import { setVertex, STRIDE } from './surface'
import type { Surface } from './surface'

/** A spout's mouth, as shares of its last radius: how wide each ring is, and how far beyond the end. */
const MOUTH = [
  [0.93, 0.14],
  [0.78, 0.14],
  [0.68, 0],
  [0.6, -1.2],
  [0, -1.3],
] as const

export function pullSweep(
  { path, radii, breadth = 1, across = [0, 0, 1], hollow }: Sweep,
  material: Material,
  pixel: number,
  seed: number,
): Surface {
  const girth = (Math.max(...radii) * Math.sqrt(breadth)) / pixel
  const shadowStep = clamp(Math.round(girth / 2.5), 1, 5)
  const columns = shadowStep * 6
  const steps = (path.length - 1) * clamp(Math.round(girth / 1.5), 3, 10)
  const rows = steps + 1 + (hollow ? MOUTH.length : 0)
  const vertices = new Float32Array(rows * columns * STRIDE)
  const axes = [0, 1, 2].map((axis) => path.map((point) => point[axis]!))
  const pointAt = (share: number): Vector =>
    axes.map((values) => spline(values, clamp(share) * (path.length - 1))) as Vector
  const tint = Math.sin(seed * 12.9) * (material.streaks ?? 0) * (path.length > 3 ? 0 : 0.7)

  for (let row = 0; row < rows; row++) {
    const share = Math.min(1, row / steps)
    const forward = unit(plus(pointAt(share + 0.01), pointAt(share - 0.01), -1))
    const thin = unit(cross(forward, across))
    const wide = cross(thin, forward)
    const [narrowing, beyond] = MOUTH[row - steps - 1] ?? [1, 0]
    const radius = Math.max(0, spline(radii, share * (radii.length - 1)))
    // A handle thickens at its joints more than it widens.
    const halfWidth =
      breadth > 2 ? radius * breadth : radius + (breadth - 1) * radii[radii.length >> 1]!
    const centre = plus(pointAt(share), forward, beyond * radius)
    for (let column = 0; column < columns; column++) {
      const cos = Math.cos((column / columns) * 2 * Math.PI)
      const sin = Math.sin((column / columns) * 2 * Math.PI)
      const [x, y, z] = plus(
        plus(centre, wide, cos * narrowing * halfWidth),
        thin,
        sin * radius * narrowing,
      )
      const worn = hollow
        ? ease(0.93, 1, share)
        : breadth > 1
          ? 0.55 * cos ** 8 * ease(0.5, 0.3, Math.abs(share - 0.5))
          : 0
      setVertex(vertices, row * columns + column, x, y, z, tint + 0.1 - worn, 9)
    }
  }
  const shadowRows = Array.from({ length: rows }, (_, row) => row).filter(
    (row) => row % Math.ceil(steps / 12) === 0 || row === steps,
  )
  return { rows, columns, vertices, material, shadowRows, shadowStep }
}
