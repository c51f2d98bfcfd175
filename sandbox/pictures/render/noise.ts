import { clamp } from './maths'

function hash(x: number, y: number, z: number): number {
  let mixed = Math.imul(x, 0x1b873593) ^ Math.imul(y, 0x2c1b3c6d) ^ Math.imul(z, 0x297a2d39)
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x21f0aaad)
  return Math.imul(mixed ^ (mixed >>> 13), 0x735a2d97) >>> 2
}

/** Random values from -1 to 1. A point's index wraps around, so the table serves all of space. */
const lattice = Float32Array.from(
  { length: 1 << 16 },
  (_, index) => hash(index, 1, 2) / 2 ** 29 - 1,
)
const WRAP = lattice.length - 1
/** The steps in the lattice for one unit of y and of z. Primes keep it from repeating visibly. */
const ROW = 263
const LAYER = 7919
/** Keeps coordinates positive, so that truncating rounds down. */
const SHIFT = 65536

/** Bilinear interpolation between four neighbours in the lattice. */
function layer(at: number, u: number, v: number): number {
  const a = lattice[at & WRAP]!
  const b = lattice[(at + ROW) & WRAP]!
  const near = a + (lattice[(at + 1) & WRAP]! - a) * u
  const far = b + (lattice[(at + ROW + 1) & WRAP]! - b) * u
  return near + (far - near) * v
}

/** Smooth noise from -1 to 1, with features one unit apart. */
export function noise2(x: number, y: number): number {
  const i = (x + SHIFT) | 0
  const j = (y + SHIFT) | 0
  const u = x + SHIFT - i
  const v = y + SHIFT - j
  return layer(i + j * ROW, u * u * (3 - 2 * u), v * v * (3 - 2 * v))
}

export function noise3(x: number, y: number, z: number): number {
  const i = (x + SHIFT) | 0
  const j = (y + SHIFT) | 0
  const k = (z + SHIFT) | 0
  let u = x + SHIFT - i
  let v = y + SHIFT - j
  const w = z + SHIFT - k
  u *= u * (3 - 2 * u)
  v *= v * (3 - 2 * v)
  const at = i + j * ROW + k * LAYER
  const near = layer(at, u, v)
  return near + (layer(at + LAYER, u, v) - near) * w * w * (3 - 2 * w)
}

/**
 * How much of a pixel, `blur` units wide, a fleck covers. `density` is the share of unit cells
 * that hold one.
 */
export function fleck(x: number, y: number, z: number, density: number, blur: number): number {
  const i = (x + SHIFT) | 0
  const j = (y + SHIFT) | 0
  const k = (z + SHIFT) | 0
  // Slices of the cell's hash decide whether it has a fleck, where that is, and how large.
  const bits = hash(i, j, k)
  if ((bits & 63) >= density * 64) return 0
  const dx = x + SHIFT - i - 0.3 - ((bits >> 6) & 31) / 78
  const dy = y + SHIFT - j - 0.3 - ((bits >> 11) & 31) / 78
  const dz = z + SHIFT - k - 0.3 - ((bits >> 16) & 31) / 78
  const radius = 0.1 + ((bits >> 21) & 31) / 170
  const distance = Math.sqrt(dx * dx + dy * dy + dz * dz)
  const coverage = clamp((radius - distance) / (blur + 0.1) + 0.5)
  return coverage * clamp((2 * radius) / blur)
}
