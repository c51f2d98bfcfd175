import { RADIANS } from './maths'
import type { Item, Material } from './scene'

// A vertex is `STRIDE` numbers in a flat array. Its position comes first, and then these offsets.
export const NORMAL = 3
/** From -1 where the glaze is thin to 1 where it pools. */
export const GLAZE = 6
/** The distance into the glaze from its edge; negative on bare clay. */
export const COVER = 7
/** How much of the window's light falls on it. */
export const KEY = 8
/** The shares of the window and of the sky that nothing hides from it. */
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

export interface Vertex {
  x: number
  y: number
  z: number
  glaze: number
  cover: number
}

export function setVertex(vertices: Float32Array, index: number, vertex: Vertex): void {
  const at = index * STRIDE
  vertices[at] = vertex.x
  vertices[at + 1] = vertex.y
  vertices[at + 2] = vertex.z
  vertices[at + GLAZE] = vertex.glaze
  vertices[at + COVER] = vertex.cover
}

/** Moves a surface to its item's place and gives it normals. */
export function moveIntoPlace(surface: Surface, item: Item): void {
  const { turn = 0, scale = 1 } = item
  const [x, y, z] = item.at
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
}

/** A normal is the cross product of the directions around the ring and up the column. */
function addNormals({ rows, columns, vertices }: Surface): void {
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const left = (row * columns + ((column + columns - 1) % columns)) * STRIDE
      const right = (row * columns + ((column + 1) % columns)) * STRIDE
      const below = (Math.max(0, row - 1) * columns + column) * STRIDE
      const above = (Math.min(rows - 1, row + 1) * columns + column) * STRIDE
      const ax = vertices[right]! - vertices[left]!
      const ay = vertices[right + 1]! - vertices[left + 1]!
      const az = vertices[right + 2]! - vertices[left + 2]!
      const bx = vertices[above]! - vertices[below]!
      const by = vertices[above + 1]! - vertices[below + 1]!
      const bz = vertices[above + 2]! - vertices[below + 2]!
      const x = ay * bz - az * by
      const y = az * bx - ax * bz
      const z = ax * by - ay * bx
      const length = Math.sqrt(x * x + y * y + z * z)
      const at = (row * columns + column) * STRIDE + NORMAL
      vertices[at] = length ? x / length : 0
      vertices[at + 1] = length ? y / length : 1
      vertices[at + 2] = length ? z / length : 0
    }
  }
}
