import { Server } from 'node:http'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { answerFromCache } from '../server/lib/handlers/request'

let isAdded = false

/**
 * Puts the cache in front of the listeners of h3 and of Nitro's shutdown, whose promises cost more than a hit does.
 * Nitro gives a plugin no access to its server, so it is taken from the first request that has one.
 */
export function addShortcut({ socket }: IncomingMessage): void {
  const server: unknown = !isAdded && socket && Reflect.get(socket, 'server')
  if (import.meta.dev || !(server instanceof Server)) return
  isAdded = true
  const listeners = server.listeners('request')
  server
    .removeAllListeners('request')
    .on('request', (req: IncomingMessage, res: ServerResponse) => {
      if (!server.listening || !answerFromCache({ req, res }))
        for (const listener of listeners) listener.call(server, req, res)
    })
}
