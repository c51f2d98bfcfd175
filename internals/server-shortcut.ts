import { Server } from 'node:http'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { NodeEventContext } from 'h3'

const shortened = new WeakSet<Server>()

/**
 * Puts `answer` in front of the listeners of h3 and of Nitro's shutdown, whose promises cost more
 * than a cache hit does. Nitro gives a plugin no access to its server, so that is taken from the
 * socket of a request. `answer` returns whether it has replied.
 */
export function addShortcut(
  { socket }: IncomingMessage,
  answer: (node: NodeEventContext) => boolean,
): void {
  const server: unknown = socket && Reflect.get(socket, 'server')
  if (!(server instanceof Server) || shortened.has(server)) return
  shortened.add(server)

  const listeners = server.listeners('request')
  server.removeAllListeners('request')
  server.on('request', (req: IncomingMessage, res: ServerResponse) => {
    // While the server shuts down, Nitro's listener must see each request to close its connection.
    if (server.listening && answer({ req, res })) return
    for (const listener of listeners) listener.call(server, req, res)
  })
}
