import {
  getRequestHeader,
  getResponseHeader,
  getResponseStatus,
  setResponseHeader,
  setResponseStatus,
} from 'h3'
import type { H3Event } from 'h3'
import { defineNitroPlugin } from 'nitropack/runtime'
import { readByteRange } from '../lib/http/byte-range'

/** A file in `public/` keeps its name when it changes, so a browser must ask each time. */
const REVALIDATE = 'public, max-age=0, must-revalidate'

function isWholeFile(event: H3Event, body: unknown): body is Uint8Array {
  const isFile = body instanceof Uint8Array && !!getResponseHeader(event, 'last-modified')
  return isFile && getResponseStatus(event) === 200
}

/** With `If-Range`, a client wants a part only of the version that it has begun to load. */
function hasChanged(event: H3Event): boolean {
  const known = getRequestHeader(event, 'if-range')
  if (!known) return false
  return !['etag', 'last-modified'].some((name) => getResponseHeader(event, name) === known)
}

function requestedPart(event: H3Event, file: Uint8Array): Uint8Array {
  setResponseHeader(event, 'accept-ranges', 'bytes')
  const range = readByteRange(getRequestHeader(event, 'range'), file.length)
  if (!range || event.method !== 'GET' || hasChanged(event)) return file

  if (range === 'unsatisfiable') {
    setResponseStatus(event, 416)
    setResponseHeader(event, 'content-range', `bytes */${file.length}`)
    return file.subarray(0, 0)
  }
  setResponseStatus(event, 206)
  setResponseHeader(event, 'content-range', `bytes ${range.start}-${range.end}/${file.length}`)
  return file.subarray(range.start, range.end + 1)
}

/** Adds what Nitro leaves out for static files. Safari plays no video that lacks byte ranges. */
export default defineNitroPlugin(({ hooks }) => {
  hooks.hook('beforeResponse', (event, response) => {
    if (!isWholeFile(event, response.body)) return
    if (!getResponseHeader(event, 'cache-control')) {
      setResponseHeader(event, 'cache-control', REVALIDATE)
    }
    if (getResponseHeader(event, 'content-encoding')) return

    const part = requestedPart(event, response.body)
    setResponseHeader(event, 'content-length', part.length)
    response.body = part
  })
})
