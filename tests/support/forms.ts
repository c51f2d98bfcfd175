import { once } from 'node:events'
import { createServer } from 'node:http'
import type { IncomingHttpHeaders } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import type { FormPost } from '#vetrina/shared/forms'
import { attributesIn } from './http'

/** An endpoint for form posts. While its status is not 200 it takes none, and echoes them. */
export async function startReceiver() {
  const state = { status: 200, requests: 0, refusals: 0 }
  const received: { post: FormPost; headers: IncomingHttpHeaders }[] = []
  const server = createServer(async (request, response) => {
    state.requests += 1
    const post = (await json(request)) as FormPost
    if (state.status === 200) received.push({ post, headers: request.headers })
    else state.refusals += 1
    response.writeHead(state.status).end(JSON.stringify(post))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo
  return { url: `http://127.0.0.1:${port}/in`, state, received, stop: () => server.close() }
}

/** What a browser would post from a page's one form, given answers in the order of its fields. */
export function filledIn(html: string, ...answers: string[]): Record<string, string> {
  const [form = ''] = /<form [^>]*action="[^"]*\/_form.*?<\/form>/s.exec(html) ?? []
  const hidden = [...form.matchAll(/<input type="hidden" name="(\w+)" value="([^"]*)"/g)]
  const names = attributesIn(form, /name="(answer-[^"]+)"/g)
  return Object.fromEntries([
    ...hidden.map(([, name, value]) => [name, value]),
    ...names.map((name, index) => [name, answers[index] ?? '']),
  ])
}
