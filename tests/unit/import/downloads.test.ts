import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buildClient } from '@datocms/cma-client-node'
import sharp from 'sharp'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { download } from '#vetrina/cli/import/download'
import { createUploader } from '#vetrina/cli/import/uploads'

const png = await sharp({ create: { width: 4, height: 3, channels: 3, background: 'teal' } })
  .png()
  .toBuffer()

const server = createServer(({ url }, response) => {
  if (url === '/picture') return response.end(png)
  if (url === '/film') return response.setHeader('content-type', 'video/mp4').end('film')
  if (url === '/page.jpg') return response.end('<html>Not found</html>')
  // Neither of these two ever ends.
  if (url === '/huge') return response.write(Buffer.alloc(2 * 1024 * 1024))
  if (url === '/slow') return response.write('x')
  response.writeHead(Number(url?.slice(1))).end()
})
let origin: string

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
})

afterAll(() => {
  server.closeAllConnections()
  server.close()
})

it('knows a picture by its content, also one that is pasted into the HTML', async () => {
  const expected = { bytes: png, extension: 'png' }
  expect(await download(`${origin}/picture`, 'picture')).toEqual(expected)
  expect(await download(`data:image/png;base64,${png.toString('base64')}`, 'picture')).toEqual(
    expected,
  )
  expect(await download(`${origin}/film`, 'video')).toMatchObject({ extension: 'mp4' })
})

it.each([
  ['/404', 30, 'its server answered 404', false],
  ['/503', 30, 'its server answered 503', true],
  ['/page.jpg', 30, 'it is not a picture in a format for the web', false],
  ['/huge', 30, 'it is over 1 MB', false],
  ['/slow', 0.25, 'it took over 0.25 s', true],
])('gives up on %s', async (path, seconds, message, isTransient) => {
  const downloading = download(origin + path, 'picture', { megabytes: 1, seconds })
  await expect(downloading).rejects.toMatchObject({ message, isTransient })
})

it("does not read the file that a word processor's picture names", async () => {
  await expect(download('file:///C:/clip_image001.png', 'picture')).rejects.toThrow(
    'not on the web',
  )
})

it("stops for an outage of the shop's own pictures, and goes on without another's", async () => {
  const client = buildClient({ apiToken: 'unused', baseUrl: origin })
  const file = { kind: 'picture', url: `${origin}/503`, label: '', caption: '' } as const
  await expect(createUploader(client, [origin])(file)).rejects.toThrow('could not be fetched')
  expect(await createUploader(client, [])(file)).toEqual({ failure: 'its server answered 503' })
})
