import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { createApp, createError, defineEventHandler, toNodeListener } from 'h3'
import type { NodeListener } from 'h3'
import type { SandboxContext, SandboxService } from './service'
import { StateFile } from './state-file'
import { Traffic } from './traffic'
import { trafficControls } from './traffic-controls'

const TOKENS_VERSION = 1
const LOOPBACK_HOST = /^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i

export interface HostOptions {
  /** 0 picks a free one. */
  port: number
  dataDir: string
  /** Names the folder for state, so that each catalog keeps its own. */
  stateName: string
  services: (context: SandboxContext) => Promise<SandboxService[]> | SandboxService[]
}

export interface RunningSandbox {
  origin: string
  stateDir: string
  token: SandboxContext['token']
  settings: Record<string, string>
  close: () => Promise<void>
}

interface StartedServices {
  services: SandboxService[]
  listener: NodeListener
}

function tokenIssuer(dataDir: string): SandboxContext['token'] {
  const path = join(dataDir, 'sandbox', 'tokens.json')
  const tokens = new StateFile<Record<string, string>>(path, TOKENS_VERSION, () => ({}))
  return (name) => {
    if (!tokens.data[name]) {
      tokens.data[name] = randomBytes(16).toString('hex')
      tokens.save()
    }
    return tokens.data[name]
  }
}

const unknownRoute = defineEventHandler((event) => {
  const [path] = event.path.split('?')
  throw createError({
    statusCode: 404,
    data: `The sandbox does not implement ${event.method} ${path}.`,
  })
})

async function startServices(
  options: HostOptions,
  context: SandboxContext,
): Promise<StartedServices> {
  const services = await options.services(context)
  const app = createApp({ onBeforeResponse: (event) => context.traffic.delayReply(event) })
  app.use(trafficControls(context.traffic))
  for (const service of services) app.use(service.router)
  app.use(unknownRoute)
  return { services, listener: toNodeListener(app) }
}

/** A request that arrives while the services start waits for them. */
function handleRequest(
  starting: Promise<StartedServices>,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  // Refusing other names stops a web page from reaching the sandbox through DNS rebinding.
  if (!LOOPBACK_HOST.test(request.headers.host ?? '')) {
    response.writeHead(421).end('The sandbox answers only to loopback host names.\n')
    return
  }
  starting.then(
    ({ listener }) => listener(request, response),
    () => response.destroy(),
  )
}

/** Serves the given services on loopback, with the controls that they share. */
export async function hostServices(options: HostOptions): Promise<RunningSandbox> {
  const token = tokenIssuer(options.dataDir)

  // The server listens first, because the services need to know its port.
  const server = createServer({ maxHeaderSize: 64 * 1024, keepAliveTimeout: 65_000 })
  server.listen(options.port, '127.0.0.1')
  await once(server, 'listening')
  const stopListening = (): void => {
    server.close()
    server.closeAllConnections()
  }

  const { port } = server.address() as AddressInfo
  const origin = `http://127.0.0.1:${port}`
  const stateDir = join(options.dataDir, 'sandbox', options.stateName)
  const starting = startServices(options, { origin, stateDir, token, traffic: new Traffic() })
  server.on('request', (request, response) => handleRequest(starting, request, response))

  const { services } = await starting.catch((error: unknown) => {
    stopListening()
    throw error
  })
  return {
    origin,
    stateDir,
    token,
    settings: Object.assign({}, ...services.map((service) => service.settings)),
    async close() {
      stopListening()
      await Promise.all(services.map((service) => service.close?.()))
    },
  }
}
