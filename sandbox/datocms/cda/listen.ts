import { randomUUID } from 'node:crypto'
import type { ServerResponse } from 'node:http'
import { createError, defineEventHandler, getRouterParam, readRawBody, setHeader } from 'h3'
import type { H3Event, Router } from 'h3'
import { LRUCache } from 'lru-cache'
import { faultsForOperation } from '../../core/faults'
import { operationNameOf } from '../../core/operation-name'
import { whenClosed } from '../../core/traffic'
import type { Environment } from '../environment'
import { admit, jsonEndpoint, queryName } from '../http'
import type { Project } from '../project'
import { readRequest } from './request'
import type { DeliveryRequest } from './request'
import { runQuery } from './run'

export const LISTEN_PATH = '/dato/listen'
const OPEN_WITHIN_MS = 15_000
const OUTAGE_CHECK_MS = 100

function serverSentEvent(name: string, json: string): string {
  return `event: ${name}\ndata: ${json}\n\n`
}

/** Returns a function that runs the query, and sends its result if that has changed. */
function resultSender(
  project: Project,
  request: DeliveryRequest,
  stream: ServerResponse,
): () => Promise<void> {
  let lastUpdate = ''
  return async () => {
    const { result } = await runQuery(project, request)
    const update = JSON.stringify({ response: result })
    if (stream.writableEnded || update === lastUpdate) return
    lastUpdate = update

    if (!result.errors) {
      stream.write(serverSentEvent('update', update))
      return
    }
    const error = {
      code: 'INVALID_QUERY',
      message: 'The query is not valid.',
      fatal: true,
      response: result,
    }
    stream.end(serverSentEvent('channelError', JSON.stringify(error)))
  }
}

/** Resolves when the channel has closed. */
async function streamResults(
  event: H3Event,
  project: Project,
  request: DeliveryRequest,
): Promise<void> {
  const stream = event.node.res
  stream.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
  const sendResult = resultSender(project, request, stream)

  const onChange = (environment: Environment): void => {
    if (environment === request.caller.environment) void sendResult()
  }
  project.events.listeners.add(onChange)

  // An outage drops the open channels too.
  const operation = operationNameOf(request)
  const outageCheck = setInterval(() => {
    const faults = faultsForOperation(project.context.traffic.faults.datocms, operation)
    if (faults.status) stream.end()
  }, OUTAGE_CHECK_MS)

  await sendResult()
  await new Promise<void>((resolve) => whenClosed(event, resolve))
  clearInterval(outageCheck)
  project.events.listeners.delete(onChange)
}

/**
 * The Real-time Updates API. A client registers a query, and gets the address of a channel that
 * sends the whole result whenever it changes.
 */
export function addListenRoutes(router: Router, project: Project): void {
  const unopened = new LRUCache<string, DeliveryRequest>({ max: 500, ttl: OPEN_WITHIN_MS })

  const register = jsonEndpoint(async (event) => {
    const body = (await readRawBody(event)) ?? ''
    await admit(event, project, queryName(body))
    const id = randomUUID()
    unopened.set(id, readRequest(event, project, body))
    return { url: `${project.context.origin}${LISTEN_PATH}/channels/${id}` }
  })

  const openChannel = defineEventHandler((event) => {
    setHeader(event, 'access-control-allow-origin', '*')
    const id = getRouterParam(event, 'id') ?? ''
    const request = unopened.get(id)
    if (!request) throw createError({ statusCode: 404, data: 'This channel has expired.' })
    unopened.delete(id)
    return streamResults(event, project, request)
  })

  router.use(LISTEN_PATH, register, ['post', 'options'])
  router.get(`${LISTEN_PATH}/channels/:id`, openChannel)
}
