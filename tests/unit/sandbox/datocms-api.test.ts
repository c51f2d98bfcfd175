import { buildClient } from '@datocms/cma-client-node'
import type { Client } from '@datocms/cma-client-node'
import { afterEach, beforeEach, expect, it } from 'vitest'
import { startSandbox } from '#vetrina/sandbox'
import type { RunningSandbox } from '#vetrina/sandbox'
import { temporaryFolder } from '../../support/process'

let sandbox: RunningSandbox
let cma: Client
let modelId: string

function ask(query: string): Promise<Response> {
  return fetch(sandbox.settings.NUXT_DATOCMS_CDA_URL!, {
    method: 'POST',
    headers: { 'authorization': cma.config.apiToken!, 'x-cache-tags': 'true' },
    body: JSON.stringify({ query }),
  })
}

const dataOf = async (query: string) => (await (await ask(query)).json()).data

function addArtist(fields: object) {
  return cma.items.create({ item_type: { type: 'item_type', id: modelId }, ...fields })
}

async function addUpload(filename: string) {
  const request = await cma.uploadRequest.create({ filename })
  await fetch(request.url, { method: 'PUT', body: filename })
  return cma.uploads.create({ path: request.id })
}

/** Points a cache tag webhook at the sandbox's own mailing list, which records what it is sent. */
async function watchInvalidations(): Promise<() => Promise<string[]>> {
  const url = sandbox.settings.NUXT_SIGNUP_URL!
  await cma.webhooks.create({
    name: 'Tags',
    url,
    headers: {},
    events: [{ entity_type: 'cda_cache_tags', event_types: ['invalidate'] }],
    custom_payload: null,
    http_basic_user: null,
    http_basic_password: null,
  })
  return async () => {
    const calls: { entity: { attributes: { tags: string[] } } }[] = await (await fetch(url)).json()
    return calls.flatMap((call) => call.entity.attributes.tags)
  }
}

async function expectInvalidation(query: string, change: () => Promise<unknown>): Promise<void> {
  const tagsOf = async (text: string) => (await ask(text)).headers.get('x-cache-tags')!.split(' ')
  // Set-up invalidates the tags that every query has, so those prove nothing.
  const common = await tagsOf('{ _site { locales } }')
  const own = (await tagsOf(query)).filter((tag) => !common.includes(tag))
  const invalidated = await watchInvalidations()
  await change()
  await expect.poll(async () => (await invalidated()).some((tag) => own.includes(tag))).toBe(true)
}

beforeEach(async () => {
  sandbox = await startSandbox({
    port: 0,
    dataDir: temporaryFolder(),
    stateName: 'api',
    datocms: true,
  })
  cma = buildClient({
    apiToken: sandbox.settings.NUXT_DATOCMS_CMA_TOKEN!,
    baseUrl: sandbox.settings.NUXT_DATOCMS_CMA_URL,
  })
  modelId = (await cma.itemTypes.create({ name: 'Artist', api_key: 'artist' })).id
  await cma.fields.create(modelId, {
    label: 'Name',
    api_key: 'name',
    field_type: 'string',
    validators: { required: {}, unique: {}, length: { max: 10 } },
  })
  await cma.fields.create(modelId, {
    label: 'Age',
    api_key: 'age',
    field_type: 'integer',
    validators: { number_range: { min: 0 } },
  })
})
afterEach(() => sandbox.close())

// The first three costs are worked examples in DatoCMS's documentation.
it.each([
  ['{ allArtists { id name } }', 140],
  [
    `{
      allArtists(filter: { age: { gt: 1, lt: 9 }, name: { eq: "A" } }, orderBy: name_ASC, first: 25) {
        id name age
      }
    }`,
    1175,
  ],
  ['{ _allArtistsMeta(filter: { name: { eq: "A" } }) { count } }', 1251],
  ['{ artist { id } }', 51],
  ['{ _site { noIndex } }', 11],
])('%s has the complexity %i', async (query, cost) => {
  const { headers } = await ask(query)
  expect(headers.get('x-complexity')).toBe(String(cost))
  expect(headers.get('x-max-complexity')).toBe('10000000')
})

it.each([
  [{ name: '' }, 'VALIDATION_REQUIRED'],
  [{ name: 'Taken' }, 'VALIDATION_UNIQUE'],
  [{ name: 'Far too long a name' }, 'VALIDATION_LENGTH'],
  [{ name: 'Ada', age: -1 }, 'VALIDATION_NUMBER_RANGE'],
  [{ name: 'Ada', age: 1.5 }, 'INVALID_FORMAT'],
  [{ name: 'Ada', height: 2 }, 'INVALID_ATTRIBUTES'],
])('refuses the record %j with %s', async (fields, code) => {
  await addArtist({ name: 'Taken' })
  await expect(addArtist(fields)).rejects.toThrow(code)
})

it('keeps the records of a forked environment apart from its source', async () => {
  await addArtist({ name: 'Ada' })
  await cma.environments.fork('main', { id: 'copy' })
  await addArtist({ name: 'Bea' })
  const copy = buildClient({ ...cma.config, environment: 'copy' })
  expect(await copy.items.list({ filter: { type: 'artist' } })).toMatchObject([{ name: 'Ada' }])
})

it('counts uploads, and finds the one that changed last', async () => {
  const first = await addUpload('first.pdf')
  const second = await addUpload('second.pdf')
  const touchFirst = async () => (await cma.uploads.update(first.id, { notes: 'Seen' })).updated_at
  await expect.poll(touchFirst).not.toBe(second.updated_at)

  const data = await dataOf(`{
    _allUploadsMeta { count }
    allUploads(orderBy: _updatedAt_DESC, first: 1) { filename }
    upload(filter: { id: { eq: "${second.id}" } }) { filename }
  }`)
  expect(data).toEqual({
    _allUploadsMeta: { count: 2 },
    allUploads: [{ filename: 'first.pdf' }],
    upload: { filename: 'second.pdf' },
  })
})

it('invalidates a count of records when one is published', async () => {
  const { id } = await addArtist({ name: 'Ada' })
  await expectInvalidation('{ _allArtistsMeta { count } }', () => cma.items.publish(id))
})

it('invalidates a count of uploads when one is added', async () => {
  await expectInvalidation('{ _allUploadsMeta { count } }', () => addUpload('new.pdf'))
})

it('refuses a call while 40 others are open', async () => {
  const setFaults = (datocms: object) =>
    fetch(`${sandbox.origin}/_sandbox/faults`, { method: 'PUT', body: JSON.stringify({ datocms }) })
  const openCalls = async () =>
    (await (await fetch(`${sandbox.origin}/_sandbox/stats/operations`)).json()).datocms
      .maxConcurrent

  // These calls are not counted against the token's rate, and stay open until the sandbox closes.
  await setFaults({ replyDelayMs: 600_000 })
  for (let call = 0; call < 40; call++) ask('{ artist { id } }').catch(() => {})
  await expect.poll(openCalls).toBe(40)

  await setFaults({ rateLimit: true })
  const refused = await ask('{ artist { id } }')
  expect([refused.status, refused.headers.get('x-ratelimit-reset')]).toEqual([429, '1'])
})
