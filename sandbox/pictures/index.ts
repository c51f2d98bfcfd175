import { readFile } from 'node:fs/promises'
import {
  createError,
  createRouter,
  defineEventHandler,
  getHeader,
  getQuery,
  getRouterParam,
  setHeaders,
} from 'h3'
import * as v from 'valibot'
import type { SandboxContext, SandboxService } from '../core/service'
import { FILES_PATH, turntableVideo } from './names'
import { sceneNamed } from './scenes/named'
import { PictureStore } from './store'
import type { PictureRequest } from './store'
import { planTransform, transformQuery } from './transform'

export { withPlaceholderImages } from './placeholders'

const CDN_HEADERS = {
  'cache-control': 'public, max-age=31536000, immutable',
  'access-control-allow-origin': '*',
}

/** Plays Shopify's CDN, for pictures that are drawn from their names. */
export function createPictures(context: SandboxContext): SandboxService {
  const store = new PictureStore(context.stateDir)

  const servePicture = defineEventHandler(async (event) => {
    const file = getRouterParam(event, 'file') ?? ''
    const scene = file.endsWith('.jpg') ? sceneNamed(file.slice(0, -'.jpg'.length)) : undefined
    if (!scene) {
      throw createError({ statusCode: 404, data: `The sandbox has no picture named ${file}.` })
    }
    const query = v.safeParse(transformQuery, getQuery(event))
    if (!query.success) throw createError({ statusCode: 400, data: query.issues[0].message })

    const format = getHeader(event, 'accept')?.includes('image/webp') ? 'webp' : 'jpeg'
    const request: PictureRequest = { scene, transform: planTransform(query.output), format }
    const isWaiting = (): boolean => !event.node.res.destroyed
    const bytes = await store.get(request, isWaiting)
    if (!bytes) return null
    setHeaders(event, {
      ...CDN_HEADERS,
      'content-type': `image/${format}`,
      'content-length': bytes.length,
      'vary': 'Accept',
    })
    return bytes
  })

  const serveVideo = defineEventHandler((event) => {
    setHeaders(event, { ...CDN_HEADERS, 'content-type': turntableVideo.mimeType })
    return readFile(new URL('turntable.mp4', import.meta.url))
  })

  const router = createRouter()
  router.use(`${FILES_PATH}/:file`, servePicture, ['get', 'head'])
  router.get(turntableVideo.url, serveVideo)
  return { router, close: () => store.close() }
}
