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

/** Fills a triangle if it runs anticlockwise on screen. `a`, `b` and `c` are offsets of x, y and depth in `points`. */
export function fillTriangle(
  { width, height, depths, ids }: Raster,
  points: Float32Array,
  a: number,
  b: number,
  c: number,
  id: number,
): void {
  const ax = points[a]!,
    ay = points[a + 1]!,
    az = points[a + 2]!
  const bx = points[b]! - ax,
    by = points[b + 1]! - ay
  const cx = points[c]! - ax,
    cy = points[c + 1]! - ay
  const area = bx * cy - by * cx
  if (area >= 0) return
  const bz = points[b + 2]! - az,
    cz = points[c + 2]! - az
  const slopeX = (bz * cy - cz * by) / area
  const slopeY = (cz * bx - bz * cx) / area

  let top = a,
    middle = b,
    bottom = c,
    swap: number
  if (by < 0) {
    top = b
    middle = a
  }
  if (points[c + 1]! < points[middle + 1]!) {
    bottom = middle
    middle = c
    if (points[c + 1]! < points[top + 1]!) {
      swap = top
      top = c
      middle = swap
    }
  }
  const x0 = points[top]!,
    y0 = points[top + 1]!,
    x1 = points[middle]!,
    y1 = points[middle + 1]!,
    x2 = points[bottom]!,
    y2 = points[bottom + 1]!
  const long = (x2 - x0) / (y2 - y0),
    upper = (x1 - x0) / (y1 - y0),
    lower = (x2 - x1) / (y2 - y1)
  const lastRow = Math.min(height, Math.ceil(y2 - 0.5)) | 0
  for (let row = Math.max(0, Math.ceil(y0 - 0.5)) | 0; row < lastRow; row++) {
    const y = row + 0.5
    const shift = sampleX(0, row)
    const one = x0 + (y - y0) * long - shift
    const other = (y < y1 ? x0 + (y - y0) * upper : x1 + (y - y1) * lower) - shift
    const first = Math.max(0, Math.ceil(one < other ? one : other)) | 0
    const end = row * width + (Math.min(width, Math.ceil(one < other ? other : one)) | 0)
    let depth = az + (first + shift - ax) * slopeX + (y - ay) * slopeY
    for (let at = row * width + first; at < end; at++, depth += slopeX) {
      if (depth <= depths[at]!) continue
      depths[at] = depth
      if (ids) ids[at] = id
    }
  }
}
