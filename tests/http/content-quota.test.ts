import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest'
import { onPurge } from '#vetrina/server/lib/cache/process-caches'
import { ALL_CONTENT_TAG } from '#vetrina/server/lib/cache/tags'
import { productMayHaveStory } from '#vetrina/server/lib/content/about-products'
import { mirrorId } from '#vetrina/server/lib/content/mirror'
import { pagesWithIds } from '#vetrina/server/lib/content/page-tree'
import { pageAt, titleOf } from '#vetrina/server/lib/content/pages'
import { contentRedirect } from '#vetrina/server/lib/content/redirects'
import { homePageId } from '#vetrina/server/lib/content/site'
import { watchContent } from '#vetrina/server/lib/content/watch'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { HEADER, simple, toCsv, writeCatalog } from '../support/catalogs'
import { editorOf } from '../support/cms'
import type { Editor } from '../support/cms'
import { openWebhookDoor } from '../support/content-process'
import type { WebhookDoor } from '../support/content-process'
import { startSandbox, UNPACED } from '../support/shop'
import type { Shop } from '../support/shop'

// The content room runs in this process, against a sandbox, so that tests can move its clock.

const LIFETIME_MS = 300_000

let sandbox: Shop
let editor: Editor
let door: WebhookDoor
let stopWatching: () => void
const purged = new Set<string>()

function read<Result>(work: () => Promise<Result>): Promise<Result> {
  return runInScope(createScope(), work)
}

async function titleAt(slug: string): Promise<string | undefined> {
  const page = await read(() => pageAt(slug.split('/')))
  return page && read(async () => titleOf(page))
}

/** Lets a lifetime pass, and reads, which waits for the check. Says whether all content went. */
async function dropsAllAtNextCheck(): Promise<boolean> {
  purged.clear()
  vi.setSystemTime(Date.now() + LIFETIME_MS)
  await read(homePageId)
  return purged.has(ALL_CONTENT_TAG)
}

async function callsDuring(work: () => Promise<unknown>): Promise<Record<string, number>> {
  await sandbox.control('DELETE', 'stats/operations')
  await work()
  const { datocms } = await sandbox.control('GET', 'stats/operations')
  return datocms.operations
}

function retitle(id: string, title: string): Promise<unknown> {
  return door.change(async () => {
    await sandbox.cma.items.update(id, { title: { en: title } })
    return sandbox.cma.items.publish(id)
  })
}

function publishPage(slug: string): ReturnType<Editor['page']> {
  return door.change(() => editor.page(slug))
}

beforeAll(async () => {
  const catalog = writeCatalog(toCsv([HEADER, simple('only', 'The only product')]))
  sandbox = await startSandbox({ catalog })
  editor = await editorOf(sandbox)
  await vi.waitUntil(() => editor.mirrorOf('only'), 20_000)
  // Without the Management API's token, webhooks start no jobs.
  const env = { ...sandbox.settings, ...UNPACED, NUXT_DATOCMS_CMA_TOKEN: undefined }
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
  vi.useFakeTimers({ toFake: ['Date'] })
  door = await openWebhookDoor(sandbox)
  stopWatching = watchContent(async () => {})
  onPurge((tags) => {
    for (const tag of tags) purged.add(tag)
  })
})

beforeEach(async () => {
  door.loses = () => false
  await dropsAllAtNextCheck()
})

afterAll(async () => {
  stopWatching()
  door.close()
  vi.useRealTimers()
  await sandbox.stop()
})

describe('kept content', () => {
  it('outlives the lifetime, at one call for each', async () => {
    await titleAt('anything')
    const calls = await callsDuring(async () => {
      await dropsAllAtNextCheck()
      await titleAt('anything')
    })
    expect(calls).toEqual({ ContentCheck: 1 })
  })

  it('says that nothing is here without a call', async () => {
    const lookUp = (serial: number): Promise<unknown[]> =>
      read(() =>
        Promise.all([
          pageAt([`unknown-${serial}`]),
          contentRedirect(`/unknown-${serial}`),
          productMayHaveStory(`gid://shopify/Product/${serial}`),
        ]),
      )
    await lookUp(0)
    const calls = await callsDuring(async () => {
      expect(await lookUp(1)).toEqual([undefined, undefined, false])
    })
    expect(calls).toEqual({})
  })

  it('purges what looked for a new page, and not what shows the settings or another page', async () => {
    const other = await publishPage('bystander')
    const [linking, missing] = [createScope(), createScope()]
    await runInScope(linking, () => Promise.all([homePageId(), pagesWithIds([other.id])]))
    await runInScope(missing, () => pageAt(['newcomer']))

    purged.clear()
    await publishPage('newcomer')
    await door.change(async () => sandbox.cma.items.publish((await read(homePageId)) ?? ''))
    expect([...linking.tags].filter((tag) => purged.has(tag))).toEqual([])
    expect([...missing.tags].filter((tag) => purged.has(tag))).toHaveLength(1)
    expect(await titleAt('newcomer')).toBe('newcomer')
  })

  it('purges what links to a page when its ancestor is renamed', async () => {
    const parent = await publishPage('ancestor')
    const child = await door.change(() => editor.page('heir', [], { parent_id: parent.id }))
    const linking = createScope()
    await runInScope(linking, () => pagesWithIds([child.id]))

    purged.clear()
    await retitle(parent.id, 'Forebear')
    expect([...linking.tags].filter((tag) => purged.has(tag))).toHaveLength(1)
  })
})

describe('the check for lost webhooks', () => {
  it('drops nothing for a publication, an edit or a removal whose webhooks came', async () => {
    const { id } = await publishPage('announced')
    expect(await dropsAllAtNextCheck()).toBe(false)
    await retitle(id, 'Edited')
    expect(await dropsAllAtNextCheck()).toBe(false)
    await door.change(() => sandbox.cma.items.unpublish(id))
    expect(await dropsAllAtNextCheck()).toBe(false)
  })

  it('heals a lost invalidation, though its record’s webhook and another page’s came', async () => {
    const { id } = await publishPage('lost')
    await dropsAllAtNextCheck()
    await titleAt('lost')
    door.loses = (entityType) => entityType === 'cda_cache_tags'
    await retitle(id, 'Found')
    expect(await titleAt('lost')).toBe('lost')

    door.loses = () => false
    await publishPage('heard')
    expect(await dropsAllAtNextCheck()).toBe(true)
    expect(await titleAt('lost')).toBe('Found')
  })

  it.each([
    ['edit', (id: string) => retitle(id, 'Second')],
    ['removal', (id: string) => door.change(() => sandbox.cma.items.unpublish(id))],
  ])('heals a lost %s of a record whose earlier edit was heard', async (name, change) => {
    const { id } = await publishPage(`twice-${name}`)
    await dropsAllAtNextCheck()
    await retitle(id, 'First')
    door.loses = (entityType) => entityType === 'cda_cache_tags'
    await change(id)
    expect(await dropsAllAtNextCheck()).toBe(true)
    expect(await titleAt(`twice-${name}`)).not.toBe('First')
  })

  it('heals a lost move', async () => {
    const parent = await publishPage('shelf')
    const { id } = await publishPage('jar')
    await dropsAllAtNextCheck()
    await titleAt('jar')
    door.loses = () => true
    await door.change(() => sandbox.cma.items.update(id, { parent_id: parent.id }))
    await dropsAllAtNextCheck()
    expect(await titleAt('shelf/jar')).toBe('jar')
  })

  it('heals a lost scheduled publication', async () => {
    const { id } = await editor.draft('page', {
      title: { en: 'Due' },
      slug: { en: 'due' },
      sections: { en: [] },
    })
    await titleAt('due')
    door.loses = () => true
    // The sandbox has the real time.
    const time = new Date(vi.getRealSystemTime() + 2000).toISOString()
    await door.change(() =>
      sandbox.cma.scheduledPublication.create(id, { publication_scheduled_at: time }),
    )
    expect(await titleAt('due')).toBeUndefined()
    await dropsAllAtNextCheck()
    expect(await titleAt('due')).toBe('Due')
  })

  it('heals a lost redirect, and drops nothing else for that or for the mirror', async () => {
    await read(() => contentRedirect('/old'))
    door.loses = () => true
    const gid = 'gid://shopify/Product/987654'
    await door.change(() => editor.draft('shopify_product', { id: mirrorId(gid), gid }))
    await door.change(() => editor.draft('redirect', { source: '/old', target: '/new' }))
    expect(await dropsAllAtNextCheck()).toBe(false)
    expect(await read(() => contentRedirect('/old'))).toMatchObject({ target: '/new' })
  })
})
