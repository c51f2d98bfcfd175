import { readFile } from 'node:fs/promises'
import { createError } from 'h3'
import { LRUCache } from 'lru-cache'
import { cropBox, outputSize } from './imgix'
import type { ImgixParams, Size } from './imgix'

const MAX_SIDE = 8192
const DEFAULT_QUALITY = 75

interface Transformation {
  file: string
  params: ImgixParams
  format: string
}

/** A picture's size, and its average colour. */
export async function describeImage(bytes: Buffer): Promise<Size & { colors: object[] }> {
  const { default: sharp } = await import('sharp')
  const metadata = await sharp(bytes).metadata()
  const [red, green, blue] = await sharp(bytes)
    .resize(1, 1)
    .flatten({ background: 'white' })
    .toColourspace('srgb')
    .raw()
    .toBuffer()
  const { width, height } = metadata.autoOrient
  return { width, height, colors: [{ red, green, blue, alpha: 255 }] }
}

async function render({ file, params, format }: Transformation): Promise<Buffer> {
  const { default: sharp } = await import('sharp')
  const picture = sharp(await readFile(file), { autoOrient: true })
  const { autoOrient: source } = await picture.metadata()
  const output = outputSize(source, params)
  const fitsLimit = output.width <= MAX_SIDE && output.height <= MAX_SIDE
  if (!fitsLimit) {
    throw createError({ statusCode: 400, data: `A side may be at most ${MAX_SIDE} pixels.` })
  }
  return picture
    .extract(cropBox(source, output, params))
    .resize({ ...output, fit: 'fill' })
    .toFormat(format as 'webp', { quality: Number(params.q) || DEFAULT_QUALITY, effort: 1 })
    .toBuffer()
}

const rendered = new LRUCache<string, Buffer, Transformation>({
  maxSize: 64 * 1024 * 1024,
  sizeCalculation: (bytes) => bytes.length,
  fetchMethod: (_key, _stale, { context }) => render(context),
})

/** Results are cached, and simultaneous calls for the same one share the work. */
export function transformImage(transformation: Transformation): Promise<Buffer> {
  return rendered.forceFetch(JSON.stringify(transformation), { context: transformation })
}
