import { RADIANS } from './maths'
import type { Item, Material } from './scene'

/** A vertex is a position, a normal and then these. */
export const NORMAL = 3
/** From -1 where the glaze is thin to 1 where it pools. */
export const GLAZE = 6
/** The distance into the glaze from its edge; negative on bare clay. */
export const COVER = 7
export const KEY = 8
export const KEY_SEEN = 9
export const SKY_SEEN = 10
export const STRIDE = 11

/** A tube of vertices: rings in `rows`, whose last column joins the first. */
export interface Surface {
  rows: number
  columns: number
  vertices: Float32Array
  material: Material
  /** The few rows, and every how many columns, that suffice to cast its shadow. */
  shadowRows: number[]
  shadowStep: number
}

export function setVertex(
  vertices: Float32Array,
  index: number,
  x: number,
  y: number,
  z: number,
  glaze: number,
  cover: number,
): void {
  const at = index * STRIDE
  vertices[at] = x
  vertices[at + 1] = y
  vertices[at + 2] = z
  vertices[at + GLAZE] = glaze
  vertices[at + COVER] = cover
}

/** Moves a surface to its item's place and gives it normals. */
export function placed(surface: Surface, { at: [x, y, z], turn = 0, scale = 1 }: Item): Surface {
  const { vertices } = surface
  const cos = Math.cos(turn * RADIANS) * scale
  const sin = Math.sin(turn * RADIANS) * scale
  for (let at = 0; at < vertices.length; at += STRIDE) {
    const across = vertices[at]!
    vertices[at] = x + across * cos + vertices[at + 2]! * sin
    vertices[at + 1] = y + vertices[at + 1]! * scale
    vertices[at + 2] = z - across * sin + vertices[at + 2]! * cos
  }
  addNormals(surface)
  return surface
}

function addNormals({ rows, columns, vertices: v }: Surface): void {
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const left = (row * columns + ((column + columns - 1) % columns)) * STRIDE
      const right = (row * columns + ((column + 1) % columns)) * STRIDE
      const below = (Math.max(0, row - 1) * columns + column) * STRIDE
      const above = (Math.min(rows - 1, row + 1) * columns + column) * STRIDE
      const ax = v[right]! - v[left]!,
        ay = v[right + 1]! - v[left + 1]!,
        az = v[right + 2]! - v[left + 2]!
      const bx = v[above]! - v[below]!,
        by = v[above + 1]! - v[below + 1]!,
        bz = v[above + 2]! - v[below + 2]!
      const x = ay * bz - az * by,
        y = az * bx - ax * bz,
        z = ax * by - ay * bx
      const length = Math.sqrt(x * x + y * y + z * z)
      const at = (row * columns + column) * STRIDE + NORMAL
      v[at] = length ? x / length : 0
      v[at + 1] = length ? y / length : 1
      v[at + 2] = length ? z / length : 0
    }
  }
}
