import { buildClient } from '@datocms/cma-client-node'
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { startSandbox } from '#vetrina/sandbox'
import type { RunningSandbox } from '#vetrina/sandbox'
import { operationNameOf } from '#vetrina/sandbox/core/operation-name'
import { demoCatalog } from '#vetrina/sandbox/demo/catalog'
import { temporaryFolder } from '../../support/process'

let sandbox: RunningSandbox

function send(method: string, path: string, body?: unknown): Promise<Response> {
  return fetch(sandbox.origin + path, {
    method,
    headers: {
      'content-type': 'application/json',
      'authorization': `Bearer ${sandbox.settings.NUXT_DATOCMS_CMA_TOKEN}`,
    },
    body: JSON.stringify(body),
  })
}

const setFaults = (faults: object) => send('PUT', '/_sandbox/faults', faults)

const queryAs = {
  shopify: (name: string) =>
    send('POST', '/api/2026-10/graphql.json', { query: `query ${name} { shop { name } }` }),
  datocms: (name: string) =>
    send('POST', '/dato/cda', { query: `query ${name} { _site { locales } }` }),
}

beforeAll(async () => {
  sandbox = await startSandbox({
    port: 0,
    dataDir: temporaryFolder(),
    stateName: 'faults',
    shopify: { catalog: demoCatalog(), webhookUrl: 'http://127.0.0.1/unused' },
    datocms: true,
  })
})
beforeEach(async () => {
  await setFaults({})
  await send('DELETE', '/_sandbox/stats/operations')
})
afterAll(() => sandbox.close())

describe.each(['shopify', 'datocms'] as const)('calls to %s', (service) => {
  const query = queryAs[service]

  it('fail only when their operation matches', async () => {
    await setFaults({ [service]: { operation: '^Menu', status: 503 } })
    expect((await query('MenuItems')).status).toBe(503)
    expect((await query('FooterMenu')).status).toBe(200)
  })

  it('are counted by operation, and by how many were open at once', async () => {
    await query('Footer')
    await setFaults({ [service]: { replyDelayMs: 1000 } })
    await Promise.all([query('Menu'), query('Menu'), query('Menu')])

    const stats = await (await send('GET', '/_sandbox/stats/operations')).json()
    expect(stats[service]).toEqual({ operations: { Footer: 1, Menu: 3 }, maxConcurrent: 3 })
  })
})

it('applies a change while its answer is held back', async () => {
  const cma = buildClient({
    apiToken: sandbox.settings.NUXT_DATOCMS_CMA_TOKEN ?? null,
    baseUrl: sandbox.settings.NUXT_DATOCMS_CMA_URL,
  })
  await setFaults({ datocms: { operation: 'POST /item-types', replyDelayMs: 1500 } })

  const answer = cma.itemTypes.create({ name: 'Note', api_key: 'note' }).then(() => 'answered')
  const change = expect.poll(() => cma.itemTypes.list()).toHaveLength(1)
  expect(await Promise.race([answer, change.then(() => 'applied')])).toBe('applied')
  await answer
})

it.each([
  [{ shopify: { operation: '(' } }, /not a regular expression.*shopify\.operation/s],
  [{ datocms: { operation: 7 } }, /Expected string.*datocms\.operation/s],
  [{ shopify: { replyDelayMs: -1 } }, />=0.*shopify\.replyDelayMs/s],
  [{ datocms: { lagMs: 5 } }, /datocms\.lagMs/],
])('refuses %j and names the cause', async (faults, cause) => {
  const response = await setFaults(faults)
  expect(response.status).toBe(400)
  expect((await response.json()).data).toMatch(cause)
})

it.each([
  [{ query: 'mutation Add($id: ID!) { a }' }, 'Add'],
  [{ query: 'fragment F on T{search(query:"a")}query Find{...F}' }, 'Find'],
  [{ query: '# The query for menus\n  query Menu { a }' }, 'Menu'],
  [{ query: 'query A { a } query B { b }', operationName: 'B' }, 'B'],
  [{ query: '{ shop { name } }' }, '(anonymous)'],
  [undefined, '(anonymous)'],
])('names the operation in %j', (request, name) => {
  expect(operationNameOf(request)).toBe(name)
})
