import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { defineService } from '#vetrina/server/lib/services/define-service'
import { registerServices, serviceStates } from '#vetrina/server/lib/services/registry'

async function inRequest<T>(work: () => Promise<T>) {
  const scope = createScope()
  return { value: await runInScope(scope, work), scope }
}

/** A service of its own, over a small API whose status the test sets. */
async function ratingsService(name: string) {
  const api = { status: 200, calls: 0 }
  const server = createServer((_, response) => {
    api.calls += 1
    response.writeHead(api.status).end(JSON.stringify({ call: api.calls }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())

  const { port } = server.address() as AddressInfo
  const service = defineService({ name })
  registerServices([service])
  const query = service.query({
    name: 'rating',
    lifetimeSeconds: 60,
    tags: (handle: string) => [handle],
    send: (handle, { fetchJson }) =>
      fetchJson<{ call: number }>(`http://127.0.0.1:${port}/${handle}`),
  })
  return { api, service, ratingOf: (handle: string) => inRequest(() => query(handle)) }
}

it('keeps a result until its tag is purged, and gives the page its tags and lifetime', async () => {
  const { api, service, ratingOf } = await ratingsService('cached')
  await ratingOf('ring')
  await ratingOf('chain')
  const { scope } = await ratingOf('ring')
  expect(api.calls).toBe(2)
  expect([...scope.tags]).toEqual(['service:cached', 'service:cached:ring'])
  expect(scope.outcome.expiresAt).toBeLessThanOrEqual(Date.now() + 60_000)

  await service.purge(['ring'])
  expect((await ratingOf('ring')).value).toEqual({ call: 3 })
  expect((await ratingOf('chain')).value).toEqual({ call: 2 })
  await service.purge()
  expect((await ratingOf('chain')).value).toEqual({ call: 4 })
})

it('gives the last good copy in an outage, and stops calling after five failures', async () => {
  const { api, service, ratingOf } = await ratingsService('outage')
  expect(serviceStates().outage).toBe('up')
  await ratingOf('ring')
  await service.purge()
  api.status = 500
  for (let failure = 0; failure < 5; failure++) {
    const { value, scope } = await ratingOf('ring')
    expect([value, scope.outcome.stale]).toEqual([{ call: 1 }, true])
  }
  expect(serviceStates().outage).toBe('down')
  await expect(ratingOf('chain')).rejects.toThrow('not called')
})

it('never gives a copy of what the service has called gone', async () => {
  const { api, service, ratingOf } = await ratingsService('gone')
  await ratingOf('ring')
  await service.purge()
  for (const status of [404, 500]) {
    api.status = status
    await expect(ratingOf('ring')).rejects.toThrow(`it answered ${status}`)
  }
})

it('times out a call that ignores its signal', async () => {
  const hang = defineService({ name: 'slow', timeoutMs: 20 }).action({
    name: 'hang',
    send: (_: null) => new Promise(() => {}),
  })
  await expect(inRequest(() => hang(null))).rejects.toThrow('slow: no answer in time')
})

it('names a missing secret, and keeps a given one out of errors', async () => {
  const service = defineService({ name: 'secretive', secrets: ['RATINGS_TOKEN'] })
  const leak = service.action({
    name: 'leak',
    async send(_: null, { secrets }) {
      throw new Error(`Bad ?key=${encodeURIComponent(secrets.RATINGS_TOKEN)}`)
    },
  })
  registerServices([service])
  expect(serviceStates().secretive).toBe('denied')
  await expect(inRequest(() => leak(null))).rejects.toThrow('RATINGS_TOKEN is not set')

  vi.stubEnv('RATINGS_TOKEN', 'very/secret')
  await expect(inRequest(() => leak(null))).rejects.toThrow('Bad ?key=[RATINGS_TOKEN]')
})
