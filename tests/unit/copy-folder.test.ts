import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, it } from 'vitest'
import { CopyFolder } from '#vetrina/server/lib/cache/copy-folder'
import { decodeCopy } from '#vetrina/server/lib/cache/stored-copy'
import type { LastGoodCopy } from '#vetrina/server/lib/cache/stored-copy'
import { Withdrawals } from '#vetrina/server/lib/cache/withdrawals'

let root: string

function copyOf(text: string, loadedAt = Date.now()): LastGoodCopy {
  const gzip = Buffer.from(text)
  const response = { status: 200, quality: 'stale', headers: {}, etag: 'e', gzip } as const
  return { response, tags: ['Product/1'], loadedAt }
}

function open({ build = 'one', maxBytes = 1e6, withdrawals = new Withdrawals() } = {}) {
  return new CopyFolder(join(root, build), maxBytes, withdrawals)
}

async function folderWith(copy: LastGoodCopy, withdrawals?: Withdrawals): Promise<CopyFolder> {
  const folder = open({ withdrawals })
  folder.save('/', copy, false)
  await folder.flush()
  return folder
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'copies-'))
})
afterEach(() => rmSync(root, { recursive: true }))

it('gives a copy back after a restart, but not to another build', async () => {
  const copy = copyOf('home')
  await folderWith(copy)
  expect(await open().read('/')).toEqual(copy)
  expect(await open({ build: 'two' }).read('/')).toBeUndefined()
  expect(existsSync(join(root, 'one'))).toBe(false)
})

it('gives nothing for a page that is gone, or a copy of over a day', async () => {
  const folder = await folderWith(copyOf('home'))
  await folder.forget('/')
  expect(await open().read('/')).toBeUndefined()
  await folderWith(copyOf('home', Date.now() - 25 * 3_600_000))
  expect(await open().read('/')).toBeUndefined()
})

it('remembers withdrawals across a restart', async () => {
  const copy = copyOf('product')
  const before = new Withdrawals()
  const folder = await folderWith(copy, before)
  before.add([['Product/1', Date.now()]])
  await folder.saveWithdrawals()

  const after = new Withdrawals()
  await open({ withdrawals: after }).read('/')
  expect(after.forbids(copy)).toBe(true)
})

it.each(['its own file', 'the withdrawals'])('gives no copy when %s is damaged', async (what) => {
  await folderWith(copyOf('home'))
  const [copyFile = ''] = readdirSync(join(root, 'one'))
  writeFileSync(join(root, 'one', what === 'its own file' ? copyFile : 'withdrawals.json'), '[{"')
  expect(await open().read('/')).toBeUndefined()
})

it('stays within its bytes, and lets no crawl push out a page in use', async () => {
  const folder = open({ maxBytes: 5000 })
  const page = copyOf('x'.repeat(700))
  folder.save('/', page, true)
  for (let index = 0; index < 50; index++) folder.save(`/crawled-${index}`, page, false)
  await folder.flush()
  expect(await folder.read('/')).toEqual(page)

  folder.save('/popular', page, true)
  await folder.flush()
  expect(await folder.read('/popular')).toEqual(page)
  expect(readdirSync(join(root, 'one'))).toHaveLength(4)
})

it('reads a copy as the first release wrote it to Redis', () => {
  const copy = decodeCopy('{"headers":{"a":"b"},"etag":"e","gzip":"aGk="}')
  expect(copy).toMatchObject({
    tags: [],
    response: { headers: { a: 'b' }, gzip: Buffer.from('hi') },
  })
})
