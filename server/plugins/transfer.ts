import type { H3Event } from 'h3'
import { defineNitroPlugin } from 'nitropack/runtime'
import { isLocalRequest } from '../../internals/nitro-app'
import { compressPrivate } from '../lib/handlers/compression'
import { isServerless } from '../lib/hosting'
import { cutOffUnreadBody } from '../lib/http/body'

/** A serverless host keeps the connections, and compresses for itself. */
function hasOwnConnection(event: H3Event): boolean {
  return !isServerless() && !isLocalRequest(event.node.req)
}

export default defineNitroPlugin(({ hooks }) => {
  hooks.hook('request', (event) => {
    if (hasOwnConnection(event)) cutOffUnreadBody(event)
  })

  // Layers' plugins come later. Their hooks must see the plain body, so this one is added last.
  queueMicrotask(() => {
    hooks.hook('beforeResponse', async (event, response) => {
      if (hasOwnConnection(event)) await compressPrivate(event, response)
    })
  })
})
