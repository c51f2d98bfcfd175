import { defineEventHandler, getRouterParam, setResponseHeaders, setResponseStatus } from 'h3'
import { pictures } from '#vetrina-block-pictures'

/** The picture in a block's hint. DatoCMS shows it in an `<img>`, so it can ask for no key. */
export default defineEventHandler((event) => {
  const base64 = pictures.get(getRouterParam(event, 'file') ?? '')
  if (!base64) {
    setResponseStatus(event, 404)
    return 'There is no such picture.\n'
  }
  setResponseHeaders(event, {
    'content-type': 'image/webp',
    'cache-control': 'public, max-age=3600',
    'cross-origin-resource-policy': 'cross-origin',
    'x-robots-tag': 'noindex',
  })
  return Buffer.from(base64, 'base64')
})
