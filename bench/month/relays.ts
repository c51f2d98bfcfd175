import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'

/* The sandbox needs milliseconds for a query, so its answers are remembered for the simulation. */

const realFetch = fetch

export interface CountingRelay {
  url: string
  /** By operation name. Remembered answers count too, as those of DatoCMS's CDN do. */
  calls: Map<string, number>
  /** To be called when content has changed. */
  forget: () => void
}

interface Answer {
  body: string
  tags: string
}

export async function relayDeliveryApi(target: string, token: string): Promise<CountingRelay> {
  const calls = new Map<string, number>()
  const answers = new Map<string, Answer>()

  async function ask(body: string): Promise<Answer> {
    const headers = {
      'authorization': `Bearer ${token}`,
      'x-cache-tags': 'true',
      'x-exclude-invalid': 'true',
    }
    const response = await realFetch(target, { method: 'POST', headers, body })
    return { body: await response.text(), tags: response.headers.get('x-cache-tags') ?? '' }
  }

  const server = createServer(async (request, response) => {
    const body = await text(request)
    const name = /query (\w+)/.exec(body)?.[1] ?? 'anonymous'
    calls.set(name, (calls.get(name) ?? 0) + 1)
    const answer = answers.get(body) ?? (await ask(body))
    answers.set(body, answer)
    response.writeHead(200, { 'content-type': 'application/json', 'x-cache-tags': answer.tags })
    response.end(answer.body)
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  const { port } = server.address() as AddressInfo
  return { url: `http://127.0.0.1:${port}`, calls, forget: () => answers.clear() }
}

/** The catalog does not change during the simulation. */
export function rememberStorefrontAnswers(): void {
  const answers = new Map<string, string>()
  globalThis.fetch = async (url, init) => {
    if (!String(url).endsWith('/graphql.json')) return realFetch(url, init)
    const key = String(init?.body)
    const answer = answers.get(key) ?? (await (await realFetch(url, init)).text())
    answers.set(key, answer)
    return new Response(answer, { headers: { 'content-type': 'application/json' } })
  }
}
