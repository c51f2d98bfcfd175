import { randomInt } from 'node:crypto'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { appendResponseHeader, getRequestHeader, getResponseHeader, setResponseHeader } from 'h3'
import type { H3Event } from 'h3'
import { chooseEncoding } from '../cache/encodings'

/*
 * A private page may hold a secret beside text from the address, and its compressed size then tells
 * how alike the two are (the BREACH attack). So a response that another site asked for is sent
 * plain, and any other is padded to a random length.
 */

const TEXT_TYPE = /^text\/|json|xml/
const LEAST_BYTES = 1024
const MOST_PADDING_BYTES = 100
const OWN_REQUESTS = ['same-origin', 'none']

/** From RFC 1952: the fixed header, and its flag for a file name that follows it. */
const HEADER_BYTES = 10
const FLAGS_OFFSET = 3
const HAS_FILE_NAME = 0x08

const gzipOffThread = promisify(gzip)

/** The padding is the archive's file name, which every client ignores. */
async function paddedGzip(bytes: Uint8Array): Promise<Buffer> {
  const archive = await gzipOffThread(bytes)
  const header = archive.subarray(0, HEADER_BYTES)
  header.writeUInt8(HAS_FILE_NAME, FLAGS_OFFSET)
  const fileName = Buffer.from(`${'x'.repeat(randomInt(MOST_PADDING_BYTES))}\0`)
  return Buffer.concat([header, fileName, archive.subarray(HEADER_BYTES)])
}

function mayCompress(event: H3Event): boolean {
  const isPrivate = /private|no-store/.test(String(getResponseHeader(event, 'cache-control')))
  if (!isPrivate || getResponseHeader(event, 'content-encoding')) return false
  if (getResponseHeader(event, 'content-range')) return false
  const askedBy = getRequestHeader(event, 'sec-fetch-site') ?? 'none'
  if (!OWN_REQUESTS.includes(askedBy)) return false
  return chooseEncoding(getRequestHeader(event, 'accept-encoding') ?? '', false) === 'gzip'
}

/** A body as h3 would send it. A stream, or anything else that is not here whole, is left alone. */
function asBytes(body: unknown): { bytes: Uint8Array; defaultType: string } | undefined {
  if (!body) return undefined
  if (typeof body === 'string') return { bytes: Buffer.from(body), defaultType: 'text/html' }
  // Nuxt hands over a page already encoded.
  if (body instanceof Uint8Array) return { bytes: body, defaultType: 'application/octet-stream' }
  const isJson = Array.isArray(body) || Object.getPrototypeOf(body) === Object.prototype
  if (!isJson) return undefined
  return { bytes: Buffer.from(JSON.stringify(body)), defaultType: 'application/json' }
}

/** Compresses a private response that is about to be sent. The cache compresses shared ones. */
export async function compressPrivate(event: H3Event, response: { body?: unknown }): Promise<void> {
  if (event.handled || !mayCompress(event)) return
  const plain = asBytes(response.body)
  if (!plain || plain.bytes.length < LEAST_BYTES) return
  const type = String(getResponseHeader(event, 'content-type') ?? plain.defaultType)
  if (!TEXT_TYPE.test(type)) return

  const compressed = await paddedGzip(plain.bytes)
  response.body = compressed
  setResponseHeader(event, 'content-type', type)
  setResponseHeader(event, 'content-encoding', 'gzip')
  setResponseHeader(event, 'content-length', compressed.length)
  appendResponseHeader(event, 'vary', 'accept-encoding')
}
