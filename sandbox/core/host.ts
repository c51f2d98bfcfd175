import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import {
  createApp,
  createError,
  createRouter,
  defineEventHandler,
  readBody,
  toNodeListener,
} from 'h3'
import type { Router } from 'h3'
import * as v from 'valibot'
import type { SandboxContext, SandboxService } from './service'
import { StateFile } from './state-file'
import { faultsSchema, Traffic } from './traffic'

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

function tokenIssuer(dataDir: string): SandboxContext['token'] {
  const tokens = new StateFile<Record<string, string>>(
    join(dataDir, 'sandbox', 'tokens.json'),
    TOKENS_VERSION,
    () => ({}),
  )
  return (name) => {
    if (!tokens.data[name]) {
      tokens.data[name] = randomBytes(16).toString('hex')
      tokens.save()
    }
    return tokens.data[name]
  }
}

function trafficControls(traffic: Traffic): Router {
  return createRouter()
    .get(
      '/_sandbox/stats',
      defineEventHandler(() => traffic.stats),
    )
    .put(
      '/_sandbox/faults',
      defineEventHandler(async (event) => {
        const faults = v.safeParse(
          faultsSchema,
          await readBody(event, { strict: true })
            .then((body) => (typeof body === 'string' ? JSON.parse(body) : body))
            .catch(() => null),
        )
        if (!faults.success)
          throw createError({ statusCode: 400, data: v.summarize(faults.issues) })
        traffic.faults = faults.output
        return traffic.faults
      }),
    )
}

/** Serves the given services on loopback, with the controls that they share. */
export async function hostServices(options: HostOptions): Promise<RunningSandbox> {
  const token = tokenIssuer(options.dataDir)
  const server = createServer({ maxHeaderSize: 64 * 1024, keepAliveTimeout: 65_000 })
  await once(server.listen(options.port, '127.0.0.1'), 'listening')
  const stopListening = (): void => {
    server.close()
    server.closeAllConnections()
  }

  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const stateDir = join(options.dataDir, 'sandbox', options.stateName)
  const traffic = new Traffic()
  const app = createApp()
  const ready = (async () => options.services({ origin, stateDir, traffic, token }))().then(
    (services) => {
      for (const router of [trafficControls(traffic), ...services.map((service) => service.router)])
        app.use(router)
      app.use(
        defineEventHandler((event) => {
          throw createError({
            statusCode: 404,
            data: `The sandbox does not implement ${event.method} ${event.path.split('?')[0]}.`,
          })
        }),
      )
      return services
    },
  )

  const listener = toNodeListener(app)
  server.on('request', (request, response) => {
    // Refusing other names stops a web page from reaching the sandbox through DNS rebinding.
    if (!LOOPBACK_HOST.test(request.headers.host ?? ''))
      response.writeHead(421).end('The sandbox answers only to loopback host names.\n')
    else
      ready.then(
        () => listener(request, response),
        () => response.destroy(),
      )
  })

  const services = await ready.catch((error: unknown) => {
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
