export type ImgixParams = Record<string, string | number | boolean | string[] | null | undefined>

export interface Size {
  width: number
  height: number
}

interface Box extends Size {
  left: number
  top: number
}

/** Those that the sandbox implements. */
export const IMGIX_PARAMS = [
  'w',
  'h',
  'ar',
  'fit',
  'crop',
  'fp-x',
  'fp-y',
  'dpr',
  'q',
  'fm',
  'auto',
]

const AXES = {
  x: { focalPoint: 'fp-x', start: 'left', end: 'right' },
  y: { focalPoint: 'fp-y', start: 'top', end: 'bottom' },
}

/** Reads `16:9` or `1.5`. */
function parseAspectRatio(text: string): number | undefined {
  const [across, down = 1] = text.split(':').map(Number)
  return across ? across / down : undefined
}

/** The size before the pixel ratio and any limit on enlarging are applied. */
function requestedSize(source: Size, params: ImgixParams): Size {
  const crops = params.fit === 'crop' || params.fit === 'min'
  const cropRatio = crops ? parseAspectRatio(String(params.ar ?? '')) : undefined
  const ratio = cropRatio ?? source.width / source.height
  const withWidth = (width: number): Size => ({ width, height: width / ratio })

  const width = Number(params.w)
  const height = Number(params.h)
  if (width && height) {
    if (!crops) return withWidth(Math.min(width, height * ratio))
    return cropRatio ? withWidth(width) : { width, height }
  }
  if (width) return withWidth(width)
  if (height) return withWidth(height * ratio)
  return withWidth(Math.min(source.width, source.height * ratio))
}

/** How many times `inner` can be enlarged and still fit in `outer`. */
function scaleToFit(inner: Size, outer: Size): number {
  return Math.min(outer.width / inner.width, outer.height / inner.height)
}

/** The size that imgix gives a picture of this size. */
export function outputSize(source: Size, params: ImgixParams): Size {
  const size = requestedSize(source, params)
  const pixelRatio = Number(params.dpr) || 1
  const neverEnlarges = params.fit === 'max' || params.fit === 'min'
  const scale = neverEnlarges ? Math.min(pixelRatio, scaleToFit(size, source)) : pixelRatio
  return {
    width: Math.max(1, Math.round(size.width * scale)),
    height: Math.max(1, Math.round(size.height * scale)),
  }
}

/** Where the crop is centred on one axis, from 0 to 1. */
function cropCentre(params: ImgixParams, axis: keyof typeof AXES): number {
  const { focalPoint, start, end } = AXES[axis]
  const crop = String(params.crop ?? '')
  if (crop.includes('focalpoint')) return Number(params[focalPoint] ?? 0.5)
  if (crop.includes(start)) return 0
  if (crop.includes(end)) return 1
  return 0.5
}

function cropOffset(whole: number, kept: number, centre: number): number {
  const centred = whole * centre - kept / 2
  return Math.round(Math.max(0, Math.min(whole - kept, centred)))
}

/** The picture's largest part with the output's shape, at the focal point or named edge. */
export function cropBox(source: Size, output: Size, params: ImgixParams): Box {
  const scale = scaleToFit(output, source)
  const width = Math.min(source.width, Math.round(output.width * scale))
  const height = Math.min(source.height, Math.round(output.height * scale))
  return {
    width,
    height,
    left: cropOffset(source.width, width, cropCentre(params, 'x')),
    top: cropOffset(source.height, height, cropCentre(params, 'y')),
  }
}
