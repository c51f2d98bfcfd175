import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { createError, defineEventHandler, getHeader, getQuery, readRawBody, setHeaders } from 'h3'
import type { H3Event, Router } from 'h3'
import { writeAtomically } from '../../core/state-file'
import type { Project } from '../project'
import { transformImage } from './images'
import { IMGIX_PARAMS } from './imgix'
import type { ImgixParams } from './imgix'
import { assetFile, ASSETS_PATH, mimeTypeOf, uploadSignature } from './storage'

const MAX_UPLOAD_BYTES = 50 * 1024 * 1024

function assetPathOf(event: H3Event): string {
  const [path = ''] = event.path.slice(ASSETS_PATH.length).split('?')
  return path
}

async function receiveUpload(event: H3Event, project: Project): Promise<string> {
  const path = assetPathOf(event)
  if (getQuery(event).signature !== uploadSignature(project, path)) {
    throw createError({ statusCode: 403, data: 'The signature is not that of an upload request.' })
  }
  const length = Number(getHeader(event, 'content-length'))
  if (Number.isNaN(length) || length > MAX_UPLOAD_BYTES) {
    throw createError({
      statusCode: 413,
      data: 'The sandbox takes files of up to 50 MB, with a Content-Length.',
    })
  }
  const bytes = await readRawBody(event, false)
  writeAtomically(assetFile(project, path), bytes ?? '')
  return ''
}

function readImgixParams(event: H3Event): ImgixParams {
  const params = getQuery(event) as ImgixParams
  const unknown = Object.keys(params).find((name) => !IMGIX_PARAMS.includes(name))
  if (unknown) {
    throw createError({
      statusCode: 501,
      data: `The sandbox does not implement the imgix parameter ${unknown}.`,
    })
  }
  return params
}

function outputFormat(event: H3Event, params: ImgixParams, storedFormat: string): string {
  const negotiates = String(params.auto).includes('format')
  if (negotiates && getHeader(event, 'accept')?.includes('image/webp')) return 'webp'
  return String(params.fm ?? storedFormat)
}

async function readAsset(event: H3Event, file: string): Promise<{ bytes: Buffer; format: string }> {
  const params = readImgixParams(event)
  const storedFormat = extname(file).slice(1)
  const isBitmap = /^image\/(?!svg)/.test(mimeTypeOf(storedFormat))
  if (!isBitmap || !Object.keys(params).length) {
    return { bytes: await readFile(file), format: storedFormat }
  }
  const format = outputFormat(event, params, storedFormat)
  return { bytes: await transformImage({ file, params, format }), format }
}

async function serveAsset(event: H3Event, project: Project): Promise<Buffer> {
  const file = assetFile(project, assetPathOf(event))
  const { bytes, format } = await readAsset(event, file).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error
    throw createError({ statusCode: 404, data: 'There is no such asset.' })
  })
  setHeaders(event, {
    'content-type': mimeTypeOf(format),
    'cache-control': 'public, max-age=31536000',
    'access-control-allow-origin': '*',
    // An uploaded SVG must not run scripts on the sandbox's origin.
    'content-security-policy': 'sandbox',
    'vary': 'Accept',
  })
  return bytes
}

/** Plays both the bucket that takes uploads and the CDN that serves them. */
export function addAssetRoutes(router: Router, project: Project): void {
  const receive = defineEventHandler((event) => receiveUpload(event, project))
  const serve = defineEventHandler((event) => serveAsset(event, project))
  router.put(`${ASSETS_PATH}/**`, receive)
  router.use(`${ASSETS_PATH}/**`, serve, ['get', 'head'])
}
