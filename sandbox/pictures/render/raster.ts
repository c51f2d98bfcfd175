/** Keeps the nearest triangle at each sample. Greater depths are nearer, and 0 is empty. */
export interface Raster {
  width: number
  height: number
  depths: Float32Array
  ids?: Int32Array
}

/** Odd rows are shifted by this much, which doubles the shades on an upright edge. */
const STAGGER = 0.5

export function sampleX(column: number, row: number): number {
  return column + 0.25 + (row & 1) * STAGGER
}

/**
 * Fills a triangle row by row, if it runs anticlockwise on screen. `a`, `b` and `c` are the
 * offsets in `points` of its corners' x, y and depth.
 */
export function fillTriangle(
  { width, height, depths, ids }: Raster,
  points: Float32Array,
  a: number,
  b: number,
  c: number,
  id: number,
): void {
  const ax = points[a]!
  const ay = points[a + 1]!
  const az = points[a + 2]!
  const bx = points[b]! - ax
  const by = points[b + 1]! - ay
  const cx = points[c]! - ax
  const cy = points[c + 1]! - ay
  const area = bx * cy - by * cx
  if (area >= 0) return
  const bz = points[b + 2]! - az
  const cz = points[c + 2]! - az
  const slopeX = (bz * cy - cz * by) / area
  const slopeY = (cz * bx - bz * cx) / area

  // Sorts the corners from top to bottom, without making an array for each triangle.
  let top = a
  let middle = b
  let bottom = c
  if (by < 0) {
    top = b
    middle = a
  }
  if (points[c + 1]! < points[middle + 1]!) {
    bottom = middle
    middle = c
    if (points[c + 1]! < points[top + 1]!) {
      middle = top
      top = c
    }
  }
  const x0 = points[top]!
  const y0 = points[top + 1]!
  const x1 = points[middle]!
  const y1 = points[middle + 1]!
  const x2 = points[bottom]!
  const y2 = points[bottom + 1]!
  const longSlope = (x2 - x0) / (y2 - y0)
  const upperSlope = (x1 - x0) / (y1 - y0)
  const lowerSlope = (x2 - x1) / (y2 - y1)
  const lastRow = Math.min(height, Math.ceil(y2 - 0.5)) | 0
  for (let row = Math.max(0, Math.ceil(y0 - 0.5)) | 0; row < lastRow; row++) {
    const y = row + 0.5
    const shift = sampleX(0, row)
    const onLongEdge = x0 + (y - y0) * longSlope
    const onShortEdge = y < y1 ? x0 + (y - y0) * upperSlope : x1 + (y - y1) * lowerSlope
    const left = Math.min(onLongEdge, onShortEdge) - shift
    const right = Math.max(onLongEdge, onShortEdge) - shift
    const first = Math.max(0, Math.ceil(left)) | 0
    const end = row * width + (Math.min(width, Math.ceil(right)) | 0)
    let depth = az + (first + shift - ax) * slopeX + (y - ay) * slopeY
    for (let at = row * width + first; at < end; at++, depth += slopeX) {
      if (depth <= depths[at]!) continue
      depths[at] = depth
      if (ids) ids[at] = id
    }
  }
}
