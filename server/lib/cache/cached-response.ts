import { createHash } from 'node:crypto'
import { brotliCompressSync, constants, gunzipSync, gzipSync } from 'node:zlib'
import type { NodeEventContext } from 'h3'
import { LRUCache } from 'lru-cache'
import { chooseEncoding } from './encodings'
import type { Encoding } from './encodings'

export type CacheState = 'hit' | 'miss' | 'stale'

type SentHeaders = Record<string, string | number>

/** A finished response, already compressed. */
export interface CachedResponse {
  status: number
  headers: Record<string, string>
  etag: string
  gzip: Buffer
  br?: Buffer
  /** `stale` was made from last good copies; `partial` lacks a part. */
  quality: 'whole' | 'stale' | 'partial'
  /** The request whose visitor a service turned away while this was rendered. It is never kept. */
  refusedRequestId?: string
  /** The complete headers for each way in which it has been sent, so that a hit builds none. */
  sentHeaders?: Partial<Record<`${CacheState} ${Encoding}`, SentHeaders>>
}

const BROTLI = {
  params: { [constants.BROTLI_PARAM_QUALITY]: 5, [constants.BROTLI_PARAM_LGWIN]: 18 },
}
/** An allowance for the headers and the objects around a body. */
const OVERHEAD_BYTES = 4096
const PLAIN_BYTES = 8 * 1024 * 1024

/** By ETag. Few clients take no compression, so only the most wanted plain bodies are kept. */
const plainBodies = new LRUCache<string, Buffer>({
  maxSize: PLAIN_BYTES,
  sizeCalculation: (body) => body.length + 100,
})

/** zlib hands out slices of larger buffers, which would stay in memory uncounted. */
function exactCopy(bytes: Buffer): Buffer {
  const copy = Buffer.allocUnsafeSlow(bytes.length)
  bytes.copy(copy)
  return copy
}

export function compressResponse(
  status: number,
  headers: Record<string, string>,
  body: Buffer,
  quality: CachedResponse['quality'],
): CachedResponse {
  return {
    status,
    headers,
    quality,
    etag: `W/"${createHash('sha1').update(body).digest('base64url')}"`,
    gzip: exactCopy(gzipSync(body)),
    br: status === 200 ? exactCopy(brotliCompressSync(body, BROTLI)) : undefined,
  }
}

export function bytesOf(response: CachedResponse): number {
  return response.gzip.length + (response.br?.length ?? 0) + OVERHEAD_BYTES
}

function bodyIn(response: CachedResponse, encoding: Encoding): Buffer {
  if (encoding === 'br' && response.br) return response.br
  if (encoding === 'gzip') return response.gzip

  const known = plainBodies.get(response.etag)
  if (known) return known
  const body = gunzipSync(response.gzip)
  plainBodies.set(response.etag, body)
  return body
}

function headersFor(
  response: CachedResponse,
  state: CacheState,
  encoding: Encoding,
  length: number,
): SentHeaders {
  const variant = `${state} ${encoding}` as const
  response.sentHeaders ??= {}
  const known = response.sentHeaders[variant]
  if (known) return known

  const headers: SentHeaders = {
    ...response.headers,
    'etag': response.etag,
    'vary': 'accept-encoding',
    'x-cache': state,
    'content-length': length,
  }
  if (encoding !== 'identity') headers['content-encoding'] = encoding
  response.sentHeaders[variant] = headers
  return headers
}

/** The hot path: it allocates next to nothing. `extra` is for what differs between requests. */
export function sendResponse(
  { req, res }: NodeEventContext,
  response: CachedResponse,
  state: CacheState,
  compress: boolean,
  extra?: Record<string, string>,
): void {
  const acceptEncoding = compress ? req.headers['accept-encoding'] : undefined
  const encoding = chooseEncoding(acceptEncoding ?? '', response.br !== undefined)
  const body = bodyIn(response, encoding)
  const headers = headersFor(response, state, encoding, body.length)
  const isUnchanged =
    response.status === 200 && req.headers['if-none-match']?.includes(response.etag)

  res.writeHead(isUnchanged ? 304 : response.status, extra ? { ...headers, ...extra } : headers)
  res.end(isUnchanged || req.method === 'HEAD' ? undefined : body)
}
