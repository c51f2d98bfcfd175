import { once } from 'node:events'
import { createServer } from 'node:http'
import type { ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { parse } from 'graphql'
import { afterAll, beforeAll, expect, it, vi } from 'vitest'
import { content } from '#vetrina/server/lib/content/client'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { serviceStates } from '#vetrina/server/lib/services/registry'

let reply: (response: ServerResponse) => void
const datocms = createServer((_request, response) => reply(response))

beforeAll(async () => {
  await once(datocms.listen(0, '127.0.0.1'), 'listening')
  vi.stubEnv('NUXT_DATOCMS_CDA_URL', `http://127.0.0.1:${(datocms.address() as AddressInfo).port}`)
  vi.stubEnv('NUXT_DATOCMS_PUBLISHED_CDA_TOKEN', 'token')
})
afterAll(() => datocms.close().closeAllConnections())

function answerWith(data: unknown): void {
  reply = (response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify({ data }))
}

function read(name: string): Promise<unknown> {
  return runInScope(createScope(), () => content(parse(`query ${name} { page { id } }`), {}))
}

it("DatoCMS's answer without data is a failure, and is not kept", async () => {
  answerWith(null)
  await expect(read('Empty')).rejects.toThrow('DatoCMS: an answer without data')
  expect(serviceStates().datocms).toBe('failing')
  answerWith({ page: { id: '1' } })
  expect(await read('Empty')).toEqual({ page: { id: '1' } })
})

it('a socket that DatoCMS resets is named as the cause', async () => {
  reply = (response) => response.socket?.resetAndDestroy()
  await expect(read('Reset')).rejects.toThrow('ECONNRESET')
})
