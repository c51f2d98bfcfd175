import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { bodyIn, convertBody, createBodies } from '#vetrina/server/lib/cache/bodies'
import { decodeCopy, encodeCopy } from '#vetrina/server/lib/cache/stored-copy'

const ENCODINGS = ['br', 'gzip', 'identity'] as const
const DECODERS = { br: brotliDecompressSync, gzip: gunzipSync, identity: (body: Buffer) => body }
const pairs = ENCODINGS.flatMap((first) => ENCODINGS.map((second) => [first, second] as const))

it.each(pairs)('a page made for %s is the same in %s', async (first, second) => {
  // Longer than one chunk of zlib's.
  const text = `${first} ${second} – é `.repeat(10_000)
  const bodies = await createBodies(Buffer.from(text), `${first}-${second}`, first)
  expect([bodies.br, bodies.gzip].filter(Boolean)).toHaveLength(1)
  expect(bodyIn(bodies, first)).toBeDefined()

  const body = bodyIn(bodies, second) ?? (await convertBody(bodies, second))
  expect(DECODERS[second](body).toString()).toBe(text)
  expect(bodyIn(bodies, second)).toBe(body)
})

it('simultaneous requests for a new encoding share one conversion', async () => {
  const bodies = await createBodies(Buffer.from('page'), 'shared', 'gzip')
  const [first, second] = await Promise.all([convertBody(bodies, 'br'), convertBody(bodies, 'br')])
  expect(first).toBe(second)
})

it('a last good copy that was made in Brotli can be sent in gzip', async () => {
  const bodies = await createBodies(Buffer.from('page'), 'stored', 'br')
  const response = { ...bodies, status: 200, headers: {}, quality: 'whole' } as const
  const copy = decodeCopy(encodeCopy({ response, tags: [], loadedAt: 1 }))!
  expect(gunzipSync(await convertBody(copy.response, 'gzip')).toString()).toBe('page')
})

it('a stored copy without a body counts as damaged', () => {
  expect(decodeCopy('{"headers":{},"etag":"e"}')).toBeUndefined()
})
