import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import sharp from 'sharp'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { hostServices } from '#vetrina/sandbox/core/host'
import type { RunningSandbox } from '#vetrina/sandbox/core/host'
import { demoCatalog } from '#vetrina/sandbox/demo/catalog'
import { createPictures } from '#vetrina/sandbox/pictures'

const dataDir = mkdtempSync(join(tmpdir(), 'vetrina-pictures-'))
const host = (stateName: string) =>
  hostServices({ port: 0, dataDir, stateName, services: (context) => [createPictures(context)] })
const { products } = demoCatalog()
const mug = products[0]!.images[0]!.url
let sandbox: RunningSandbox

const get = (path: string, headers = {}) => fetch(sandbox.origin + path, { headers })
const bytesOf = async (response: Promise<Response>) =>
  Buffer.from(await (await response).arrayBuffer())

beforeAll(async () => {
  sandbox = await host('first')
})

afterAll(async () => {
  await sandbox.close()
  rmSync(dataDir, { recursive: true })
})

describe('the picture CDN', () => {
  it.each([
    ['width=80', 80, 100],
    ['height=50', 40, 50],
    ['width=80&height=50', 40, 50],
    ['width=80&height=50&crop=center', 80, 50],
    ['width=1', 1, 1],
    ['width=3200&height=100&crop=top', 1600, 50],
  ])('answers %s with %i by %i pixels', async (query, width, height) => {
    expect(await sharp(await bytesOf(get(`${mug}&${query}`))).metadata()).toMatchObject({
      format: 'jpeg',
      width,
      height,
    })
  })

  it('sends WebP to a client that accepts it, to be cached for good', async () => {
    const response = await get(`${mug}&width=80`, { accept: 'image/avif,image/webp,*/*' })
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'image/webp',
      'vary': 'Accept',
      'cache-control': expect.stringContaining('immutable'),
    })
    expect((await sharp(await response.arrayBuffer()).metadata()).format).toBe('webp')
  })

  it.each(['width=0', 'width=5761', 'height=tall', 'width=1.5', 'crop=middle'])(
    'refuses %s and names the parameter',
    async (query) => {
      const response = await get(`${mug}&${query}`)
      expect(response.status).toBe(400)
      expect(await response.text()).toContain(`${query.split('=')[0]} must be`)
    },
  )

  it('draws a picture once, however many ask for it', async () => {
    const folder = join(sandbox.stateDir, 'pictures', 'v1')
    await bytesOf(get(`${mug}&width=20`))
    const before = readdirSync(folder)
    await Promise.all([1, 2, 3].map(() => bytesOf(get(`${mug}&width=64`))))
    const added = readdirSync(folder).filter((file) => !before.includes(file))
    expect(added).toHaveLength(1)

    const written = statSync(join(folder, added[0]!)).mtimeMs
    await bytesOf(get(`${mug}&width=64`))
    expect(statSync(join(folder, added[0]!)).mtimeMs).toBe(written)
  })

  it('draws the same bytes in another data folder', async () => {
    const other = await host('second')
    const theirs = await bytesOf(fetch(`${other.origin}${mug}&width=96`))
    await other.close()
    expect(theirs.equals(await bytesOf(get(`${mug}&width=96`)))).toBe(true)
  })
})
