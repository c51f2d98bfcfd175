import * as v from 'valibot'
import { ORIGINAL_SIZE } from './names'

const MAX_SIDE = 5760
const CROPS = ['center', 'top', 'bottom', 'left', 'right'] as const

export interface Size {
  width: number
  height: number
}

export interface Transform {
  /** The whole picture is drawn at this size, then cropped to `output`. */
  drawn: Size
  output: Size
  crop: (typeof CROPS)[number]
}

function side(name: string): v.GenericSchema<string | undefined, number | undefined> {
  const message = `${name} must be a whole number from 1 to ${MAX_SIDE}.`
  return v.optional(
    v.pipe(
      v.string(message),
      v.digits(message),
      v.transform(Number),
      v.minValue(1, message),
      v.maxValue(MAX_SIDE, message),
    ),
  )
}

export const transformQuery = v.object({
  width: side('width'),
  height: side('height'),
  crop: v.optional(v.picklist(CROPS, `crop must be one of ${CROPS.join(', ')}.`)),
})

function scaled({ width, height }: Size, scale: number): Size {
  return {
    width: Math.max(1, Math.round(width * scale)),
    height: Math.max(1, Math.round(height * scale)),
  }
}

/** A picture fits inside the box unless both sides and `crop` are given, and is never enlarged. */
export function planTransform({
  width,
  height,
  crop,
}: v.InferOutput<typeof transformQuery>): Transform {
  const scales = [
    (width ?? Infinity) / ORIGINAL_SIZE.width,
    (height ?? Infinity) / ORIGINAL_SIZE.height,
  ]
  if (!width || !height || !crop) {
    const drawn = scaled(ORIGINAL_SIZE, Math.min(1, ...scales))
    return { drawn, output: drawn, crop: 'center' }
  }
  const cover = Math.max(...scales)
  return {
    drawn: scaled(ORIGINAL_SIZE, Math.min(1, cover)),
    output: scaled({ width, height }, Math.min(1, 1 / cover)),
    crop,
  }
}
