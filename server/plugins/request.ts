import { eventHandler, setResponseHeader } from 'h3'
import { defineNitroPlugin, useRuntimeConfig } from 'nitropack/runtime'
import { noteBuildPreset } from '../lib/hosting'
import { followPurges } from '../lib/cache/redis-sharing'
import { closeRedis } from '../lib/redis'
import { handleRequest } from '../lib/handlers/request'
import { securityPolicy } from '../lib/http/security-headers'
import { addShortcut } from '../../internals/server-shortcut'

/** Nuxt's own two. Hashing every script in a page would approve an injected one too. */
const NUXT_SCRIPTS = [
  /<script type="importmap">(.*?)<\/script>/s,
  /<script>(window\.__NUXT__=\{\};.*?)<\/script>/s,
]

export default defineNitroPlugin(({ h3App, hooks, localFetch }) => {
  noteBuildPreset(String(import.meta.preset))
  const inner = { handle: h3App.handler, fetch: localFetch }
  h3App.handler = eventHandler((event) => {
    addShortcut(event.node.req)
    return handleRequest(event, inner)
  })

  hooks.hook('render:html', ({ head, bodyAppend }, { event }) => {
    const frame = [...head, ...bodyAppend].join('')
    // The development server needs inline scripts and a socket of its own.
    if (!import.meta.dev)
      setResponseHeader(
        event,
        'content-security-policy',
        securityPolicy(NUXT_SCRIPTS.flatMap((script) => script.exec(frame)?.[1] ?? [])),
      )
  })

  const following = followPurges(useRuntimeConfig().app.buildId)
  hooks.hook('close', async () => (await following)())
  hooks.afterEach(({ name }) => name === 'close' && void closeRedis())
})
