import { promisify } from 'node:util'
import { brotliCompress, brotliDecompress, constants, gunzip, gzip } from 'node:zlib'
import { LRUCache } from 'lru-cache'
import type { Encoding } from './encodings'

/** One body, in the encodings that have been asked for so far. It has at least one. */
export interface Bodies {
  /** Tells this body from any other. */
  etag: string
  gzip?: Buffer
  br?: Buffer
}

/** A page fits in one chunk, so zlib makes one trip to its thread. */
const ONE_TRIP = { chunkSize: 64 * 1024 }
const BROTLI = {
  ...ONE_TRIP,
  params: { [constants.BROTLI_PARAM_QUALITY]: 4, [constants.BROTLI_PARAM_LGWIN]: 18 },
}
const PLAIN_BYTES = 8 * 1024 * 1024

const offThread = {
  gzip: promisify(gzip),
  gunzip: promisify(gunzip),
  brotliCompress: promisify(brotliCompress),
  brotliDecompress: promisify(brotliDecompress),
}

/** By ETag. Few clients take no compression, so only the most wanted plain bodies are kept. */
const plainBodies = new LRUCache<string, Buffer>({
  maxSize: PLAIN_BYTES,
  sizeCalculation: (body) => body.length + 100,
})

/** By encoding and ETag, so that simultaneous requests share one conversion. */
const conversions = new Map<string, Promise<Buffer>>()

/** zlib hands out slices of larger buffers, which would stay in memory uncounted. */
function exactCopy(bytes: Buffer): Buffer {
  const copy = Buffer.allocUnsafeSlow(bytes.length)
  bytes.copy(copy)
  return copy
}

async function compress(plain: Buffer, encoding: 'br' | 'gzip'): Promise<Buffer> {
  if (encoding === 'br') return exactCopy(await offThread.brotliCompress(plain, BROTLI))
  return exactCopy(await offThread.gzip(plain, ONE_TRIP))
}

/** Compresses once. A client that wants no compression still leaves a compressed body behind. */
export async function createBodies(
  plain: Buffer,
  etag: string,
  encoding: Encoding,
): Promise<Bodies> {
  if (encoding === 'identity') plainBodies.set(etag, plain)
  if (encoding === 'br') return { etag, br: await compress(plain, 'br') }
  return { etag, gzip: await compress(plain, 'gzip') }
}

/** Undefined until `convertBody` has made it. */
export function bodyIn(bodies: Bodies, encoding: Encoding): Buffer | undefined {
  return encoding === 'identity' ? plainBodies.get(bodies.etag) : bodies[encoding]
}

async function convert(bodies: Bodies, encoding: Encoding): Promise<Buffer> {
  const plain = bodies.gzip
    ? await offThread.gunzip(bodies.gzip, ONE_TRIP)
    : await offThread.brotliDecompress(bodies.br!, ONE_TRIP)
  return encoding === 'identity' ? exactCopy(plain) : compress(plain, encoding)
}

/** Makes the body in another encoding, and keeps it for the next request. */
export async function convertBody(bodies: Bodies, encoding: Encoding): Promise<Buffer> {
  const key = `${encoding} ${bodies.etag}`
  let conversion = conversions.get(key)
  if (!conversion) {
    conversion = convert(bodies, encoding).finally(() => conversions.delete(key))
    conversions.set(key, conversion)
  }

  const body = await conversion
  if (encoding === 'identity') plainBodies.set(bodies.etag, body)
  else bodies[encoding] = body
  return body
}
