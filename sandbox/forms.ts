import { createRouter, defineEventHandler, getHeader, readBody } from 'h3'
import { html } from './core/html'
import type { Markup } from './core/html'
import { sandboxPage } from './core/page'
import type { SandboxContext, SandboxService } from './core/service'

const PATH = '/_sandbox/forms'
const MAX_POSTS = 100

interface Received {
  form?: string
  sentAt?: string
  values?: Record<string, unknown>
}

function describe({ form, sentAt, values }: Received): Markup {
  const rows = Object.entries(values ?? {}).map(
    ([key, value]) =>
      html`<dt><small>${key}</small></dt>
        <dd style="margin: 0 0 0.5rem; white-space: pre-wrap">${String(value)}</dd>`,
  )
  return html`<h2>${form} <small>${sentAt}</small></h2>
    <dl style="overflow-wrap: anywhere">${rows}</dl>`
}

/** Plays the receiver of form posts. It lists the latest, and forgets them when it stops. */
export function createFormInbox({ origin }: SandboxContext): SandboxService {
  const posts: Received[] = []
  const list = defineEventHandler((event) => {
    if (!getHeader(event, 'accept')?.includes('text/html')) return posts
    const body = posts.length ? posts.toReversed().map(describe) : 'Nothing has arrived yet.'
    return sandboxPage(event, 'Form posts', html`${body}`)
  })
  const add = defineEventHandler(async (event) => {
    const post: Received | undefined = await readBody(event)
    posts.push(post ?? {})
    if (posts.length > MAX_POSTS) posts.shift()
    return null
  })

  return {
    settings: { NUXT_FORMS_URL: origin + PATH },
    router: createRouter().get(PATH, list).post(PATH, add),
  }
}
