import { createHash } from 'node:crypto'
import { brotliCompressSync, constants, gunzipSync, gzipSync } from 'node:zlib'
import type { NodeEventContext } from 'h3'
import { LRUCache } from 'lru-cache'

export type Encoding = 'br' | 'gzip' | 'identity'
export type CacheState = 'hit' | 'miss' | 'stale'

/** A finished response, already compressed. */
export interface Page {
  status: number
  headers: Record<string, string>
  etag: string
  gzip: Buffer
  br?: Buffer
  /** `stale` was made from last good copies; `partial` lacks a part. */
  quality: 'whole' | 'stale' | 'partial'
  /** The headers of each way in which it has been sent. */
  sent?: Partial<Record<`${CacheState} ${Encoding}`, Record<string, string | number>>>
}

const PLAIN_BYTES = 8 * 1024 * 1024
/** Few clients take no compression, so only the most wanted plain bodies are kept. */
const plainBodies = new LRUCache<string, Buffer>({
  maxSize: PLAIN_BYTES,
  sizeCalculation: (body) => body.length + 100,
})

/** zlib hands out slices of larger buffers, which would stay in memory unseen. */
function owned(bytes: Buffer): Buffer {
  const copy = Buffer.allocUnsafeSlow(bytes.length)
  bytes.copy(copy)
  return copy
}

export function makePage(
  status: number,
  headers: Record<string, string>,
  body: Buffer,
  quality: Page['quality'],
): Page {
  const params = { [constants.BROTLI_PARAM_QUALITY]: 5, [constants.BROTLI_PARAM_LGWIN]: 18 }
  return {
    status,
    headers,
    quality,
    etag: `W/"${createHash('sha1').update(body).digest('base64url')}"`,
    gzip: owned(gzipSync(body)),
    br: status === 200 ? owned(brotliCompressSync(body, { params })) : undefined,
  }
}

export const bytesOf = (page: Page): number => page.gzip.length + (page.br?.length ?? 0) + 4096

function bodyIn(page: Page, encoding: Encoding): Buffer {
  if (encoding !== 'identity') return page[encoding]!
  let body = plainBodies.get(page.etag)
  if (!body) plainBodies.set(page.etag, (body = gunzipSync(page.gzip)))
  return body
}

function encodingFor(accepted: string, page: Page): Encoding {
  const wanted = accepted.includes('q=0')
    ? accepted.replace(/\w+\s*;\s*q=0(?:\.0*)?(?![.\d])/g, '')
    : accepted
  return page.br && wanted.includes('br') ? 'br' : wanted.includes('gzip') ? 'gzip' : 'identity'
}

/** The hot path: it allocates next to nothing. `extra` is for what differs between requests. */
export function sendPage(
  { req, res }: NodeEventContext,
  page: Page,
  state: CacheState,
  compress: boolean,
  extra?: Record<string, string>,
): void {
  const encoding = encodingFor((compress && req.headers['accept-encoding']) || '', page)
  const body = bodyIn(page, encoding)
  const own = ((page.sent ??= {})[`${state} ${encoding}`] ??= {
    ...page.headers,
    'etag': page.etag,
    'vary': 'accept-encoding',
    'x-cache': state,
    'content-length': body.length,
    ...(encoding !== 'identity' && { 'content-encoding': encoding }),
  })
  const isUnchanged = page.status === 200 && req.headers['if-none-match']?.includes(page.etag)
  res.writeHead(isUnchanged ? 304 : page.status, extra ? { ...own, ...extra } : own)
  res.end(isUnchanged || req.method === 'HEAD' ? undefined : body)
}
