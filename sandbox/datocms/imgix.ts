export type ImgixParams = Record<string, string | number | boolean | string[] | null | undefined>

interface Size {
  width: number
  height: number
}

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

/** The size that imgix gives a picture of this size. */
export function outputSize(source: Size, params: ImgixParams): Size {
  const [across, down = 1] = String(params.ar ?? '')
    .split(':')
    .map(Number)
  const crops = params.fit === 'crop' || params.fit === 'min'
  const ratio = crops && across ? across / down : source.width / source.height
  const [w, h] = [Number(params.w) || undefined, Number(params.h) || undefined]
  let width = w ?? (h ? h * ratio : Math.min(source.width, source.height * ratio))
  if (w && h && !crops) width = Math.min(w, h * ratio)
  const height = w && h && crops && !across ? h : width / ratio
  const scale = Math.min(
    Number(params.dpr) || 1,
    params.fit === 'max' || params.fit === 'min'
      ? Math.min(source.width / width, source.height / height)
      : Infinity,
  )
  return {
    width: Math.max(1, Math.round(width * scale)),
    height: Math.max(1, Math.round(height * scale)),
  }
}

/** The part of the picture that is kept: as much as has the output's shape, around the focal point or at the named edge. */
export function cropBox(
  source: Size,
  output: Size,
  params: ImgixParams,
): Size & { left: number; top: number } {
  const scale = Math.min(source.width / output.width, source.height / output.height)
  const [width, height] = [
    Math.min(source.width, Math.round(output.width * scale)),
    Math.min(source.height, Math.round(output.height * scale)),
  ]
  const crop = String(params.crop ?? '')
  const centre = (axis: string, start: string, end: string): number =>
    crop.includes('focalpoint')
      ? Number(params[`fp-${axis}`] ?? 0.5)
      : crop.includes(start)
        ? 0
        : crop.includes(end)
          ? 1
          : 0.5
  const offset = (whole: number, part: number, at: number): number =>
    Math.round(Math.max(0, Math.min(whole - part, whole * at - part / 2)))
  return {
    width,
    height,
    left: offset(source.width, width, centre('x', 'left', 'right')),
    top: offset(source.height, height, centre('y', 'top', 'bottom')),
  }
}
