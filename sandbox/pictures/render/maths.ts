import type { Vector } from './scene'

export const RADIANS = Math.PI / 180

export function clamp(value: number, low = 0, high = 1): number {
  if (value < low) return low
  return value > high ? high : value
}

/** Eases from 0 at `from` to 1 at `to`, in either direction. */
export function ease(from: number, to: number, value: number): number {
  const share = clamp((value - from) / (to - from))
  return share * share * (3 - 2 * share)
}

export function mix(a: number, b: number, share: number): number {
  return a + (b - a) * share
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

export function scaled(a: Vector, factor: number): Vector {
  return plus([0, 0, 0], a, factor)
}

/** `a + b * times`. */
export function plus(a: Vector, b: Vector, times = 1): Vector {
  return [a[0] + b[0] * times, a[1] + b[1] * times, a[2] + b[2] * times]
}

export function unit(a: Vector): Vector {
  const length = Math.sqrt(dot(a, a)) || 1
  return scaled(a, 1 / length)
}

export function direction(azimuth: number, elevation: number): Vector {
  const level = Math.cos(elevation * RADIANS)
  return [
    Math.sin(azimuth * RADIANS) * level,
    Math.sin(elevation * RADIANS),
    Math.cos(azimuth * RADIANS) * level,
  ]
}

export interface Frame {
  right: Vector
  up: Vector
  back: Vector
}

/** The axes of someone who looks at the scene from the direction `back`. */
export function frameFrom(back: Vector): Frame {
  const right = unit(cross([0, 1, 0], back))
  return { right, up: cross(back, right), back }
}

/** A Catmull-Rom curve through `values`, at a fractional index. */
export function spline(values: number[], at: number): number {
  const last = values.length - 1
  const index = Math.min(Math.floor(at), last - 1)
  const t = at - index
  const b = values[index]!
  const c = values[index + 1]!
  const a = values[index - 1] ?? 2 * b - c
  const d = values[index + 2] ?? 2 * c - b
  return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)))
}

/** From sRGB to linear light, in which light can be added up. */
export function linearColour(hex: string): Vector {
  const channel = (start: number): number =>
    ((Number.parseInt(hex.slice(start, start + 2), 16) / 255 + 0.055) / 1.055) ** 2.4
  return [channel(1), channel(3), channel(5)]
}
