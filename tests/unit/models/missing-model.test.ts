import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { buildSchema, graphql } from 'graphql'
import { afterAll, beforeAll, expect, it, vi } from 'vitest'
import { routedModel } from '#vetrina/server/lib/content/models'
import { countRecords, recordAddresses, recordAt } from '#vetrina/server/lib/content/records'
import { createScope, runInScope } from '#vetrina/server/lib/scope'

// A Delivery API whose project has not been set up.
const schema = buildSchema('type Query { _site: String }')
const server = createServer(async (request, response) => {
  const { query } = (await json(request)) as { query: string }
  response.setHeader('content-type', 'application/json')
  response.end(JSON.stringify(await graphql({ schema, source: query })))
})

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo
  vi.stubEnv('NUXT_DATOCMS_CDA_URL', `http://127.0.0.1:${port}`)
  vi.stubEnv('NUXT_DATOCMS_PUBLISHED_CDA_TOKEN', 'token')
})

afterAll(() => {
  server.close()
})

it('a model that the project lacks has no records, and the page is kept only briefly', async () => {
  const article = routedModel('article')
  const scope = createScope()
  await runInScope(scope, async () => {
    expect(await recordAddresses(article)).toEqual([])
    expect(await recordAt(article, 'any')).toBeUndefined()
    expect(await countRecords(article, {})).toBe(0)
  })
  expect(scope.outcome.degraded).toBe(true)
})
