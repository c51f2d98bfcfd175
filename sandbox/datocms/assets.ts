import { createHmac } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { createError, defineEventHandler, getHeader, getQuery, readRawBody, setHeaders } from 'h3'
import type { Router } from 'h3'
import { LRUCache } from 'lru-cache'
import { writeAtomically } from '../core/state-file'
import { cropBox, IMGIX_PARAMS, outputSize } from './imgix'
import type { ImgixParams } from './imgix'
import type { Project } from './project'

const ASSETS_PATH = '/dato/assets'
const MAX_SIDE = 8192
const MAX_UPLOAD_BYTES = 50 * 1024 * 1024

export const MIME_TYPES: Record<string, string> = {
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  png: 'image/png',
  webp: 'image/webp',
  avif: 'image/avif',
  gif: 'image/gif',
  svg: 'image/svg+xml',
  mp4: 'video/mp4',
  webm: 'video/webm',
  pdf: 'application/pdf',
}

const signature = (project: Project, path: string): string =>
  createHmac('sha256', project.fullAccessToken).update(path).digest('hex')

export const assetUrl = (project: Project, path: string): string =>
  project.context.origin + ASSETS_PATH + path
export const uploadUrl = (project: Project, path: string): string =>
  `${assetUrl(project, path)}?signature=${signature(project, path)}`
export const assetFile = (project: Project, path: string): string =>
  join(project.folder, 'assets', path.replace(/[^\w.-]|^\./g, '_'))

export async function describeImage(
  bytes: Buffer,
): Promise<{ width: number; height: number; colors: object[] }> {
  const { default: sharp } = await import('sharp')
  const { width, height } = (await sharp(bytes).metadata()).autoOrient
  const [red, green, blue] = await sharp(bytes)
    .resize(1, 1)
    .flatten({ background: 'white' })
    .toColourspace('srgb')
    .raw()
    .toBuffer()
  return { width, height, colors: [{ red, green, blue, alpha: 255 }] }
}

const transformed = new LRUCache<
  string,
  Buffer,
  { file: string; params: ImgixParams; format: string }
>({
  maxSize: 64 * 1024 * 1024,
  sizeCalculation: (bytes) => bytes.length,
  async fetchMethod(_key, _stale, { context: { file, params, format } }) {
    const { default: sharp } = await import('sharp')
    const picture = sharp(await readFile(file), { autoOrient: true })
    const source = (await picture.metadata()).autoOrient
    const output = outputSize(source, params)
    if (!(Math.max(output.width, output.height) <= MAX_SIDE))
      throw createError({ statusCode: 400, data: `A side may be at most ${MAX_SIDE} pixels.` })
    return picture
      .extract(cropBox(source, output, params))
      .resize({ ...output, fit: 'fill' })
      .toFormat(format as 'webp', { quality: Number(params.q) || 75, effort: 1 })
      .toBuffer()
  },
})

export async function transformImage(
  project: Project,
  path: string,
  params: ImgixParams,
  format: string,
): Promise<Buffer> {
  const file = assetFile(project, path)
  return transformed.forceFetch(JSON.stringify([file, params, format]), {
    context: { file, params, format },
  })
}

/** Plays both the bucket that takes uploads and the CDN that serves them. */
export function assetRoutes(project: Project, router: Router): Router {
  const pathOf = (url: string): string => url.slice(ASSETS_PATH.length).split('?')[0]!
  return router
    .put(
      `${ASSETS_PATH}/**`,
      defineEventHandler(async (event) => {
        const path = pathOf(event.path)
        if (getQuery(event).signature !== signature(project, path))
          throw createError({
            statusCode: 403,
            data: 'The signature is not that of an upload request.',
          })
        if (!(Number(getHeader(event, 'content-length')) <= MAX_UPLOAD_BYTES))
          throw createError({
            statusCode: 413,
            data: 'The sandbox takes files of up to 50 MB, with a Content-Length.',
          })
        writeAtomically(assetFile(project, path), (await readRawBody(event, false)) ?? '')
        return ''
      }),
    )
    .use(
      `${ASSETS_PATH}/**`,
      defineEventHandler(async (event) => {
        const path = pathOf(event.path)
        const params = getQuery(event) as ImgixParams
        const unknown = Object.keys(params).find((name) => !IMGIX_PARAMS.includes(name))
        if (unknown)
          throw createError({
            statusCode: 501,
            data: `The sandbox does not implement the imgix parameter ${unknown}.`,
          })
        const own = extname(path).slice(1)
        const isPlain =
          !Object.keys(params).length || !/^image\/(?!svg)/.test(MIME_TYPES[own] ?? '')
        const negotiated =
          String(params.auto).includes('format') &&
          getHeader(event, 'accept')?.includes('image/webp')
            ? 'webp'
            : undefined
        const format = isPlain ? own : (negotiated ?? String(params.fm ?? own))
        const bytes = await (
          isPlain
            ? readFile(assetFile(project, path))
            : transformImage(project, path, params, format)
        ).catch((error: NodeJS.ErrnoException) => {
          throw error.code === 'ENOENT'
            ? createError({ statusCode: 404, data: 'There is no such asset.' })
            : error
        })
        // An uploaded SVG must not run scripts on the sandbox's origin.
        setHeaders(event, {
          'content-type': MIME_TYPES[format] ?? 'application/octet-stream',
          'cache-control': 'public, max-age=31536000',
          'access-control-allow-origin': '*',
          'content-security-policy': 'sandbox',
          'vary': 'Accept',
        })
        return bytes
      }),
      ['get', 'head'],
    )
}
