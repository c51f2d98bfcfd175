import { randomInt } from 'node:crypto'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import {
  appendResponseHeader,
  getRequestHeader,
  getResponseHeader,
  removeResponseHeader,
  setResponseHeader,
} from 'h3'
import type { H3Event } from 'h3'
import { chooseEncoding } from '../cache/encodings'

/*
 * A private page may hold a secret beside text from the address, and its compressed size then tells
 * how alike the two are (the BREACH attack). So a response that another site asked for is sent
 * plain, and any other is padded to a random length.
 */

const LEAST_CHARACTERS = 1024
const MOST_PADDING_BYTES = 100
const OWN_REQUESTS = ['same-origin', 'none']

/** From RFC 1952: the fixed header, and its flag for a file name that follows it. */
const HEADER_BYTES = 10
const FLAGS_OFFSET = 3
const HAS_FILE_NAME = 0x08

const gzipOffThread = promisify(gzip)

/** The padding is the archive's file name, which every client ignores. */
async function paddedGzip(text: string): Promise<Buffer> {
  const archive = await gzipOffThread(text)
  const header = archive.subarray(0, HEADER_BYTES)
  header.writeUInt8(HAS_FILE_NAME, FLAGS_OFFSET)
  const fileName = Buffer.from(`${'x'.repeat(randomInt(MOST_PADDING_BYTES))}\0`)
  return Buffer.concat([header, fileName, archive.subarray(HEADER_BYTES)])
}

function mayCompress(event: H3Event): boolean {
  const isPrivate = /private|no-store/.test(String(getResponseHeader(event, 'cache-control')))
  if (!isPrivate || getResponseHeader(event, 'content-encoding')) return false
  const askedBy = getRequestHeader(event, 'sec-fetch-site') ?? 'none'
  if (!OWN_REQUESTS.includes(askedBy)) return false
  return chooseEncoding(getRequestHeader(event, 'accept-encoding') ?? '', false) === 'gzip'
}

/** A body as h3 would send it. Streams, files and the like are left alone. */
function asText(body: unknown): { text: string; type: string } | undefined {
  if (typeof body === 'string') return { text: body, type: 'text/html' }
  if (!body) return undefined
  const isJson = Array.isArray(body) || Object.getPrototypeOf(body) === Object.prototype
  return isJson ? { text: JSON.stringify(body), type: 'application/json' } : undefined
}

/** Compresses a private response that is about to be sent. The cache compresses shared ones. */
export async function compressPrivate(event: H3Event, response: { body?: unknown }): Promise<void> {
  if (event.handled || !mayCompress(event)) return
  const plain = asText(response.body)
  if (!plain || plain.text.length < LEAST_CHARACTERS) return

  response.body = await paddedGzip(plain.text)
  if (!getResponseHeader(event, 'content-type'))
    setResponseHeader(event, 'content-type', plain.type)
  setResponseHeader(event, 'content-encoding', 'gzip')
  appendResponseHeader(event, 'vary', 'accept-encoding')
  removeResponseHeader(event, 'content-length')
}
