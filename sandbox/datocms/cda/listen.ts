import { randomUUID } from 'node:crypto'
import { createError, defineEventHandler, getRouterParam, readRawBody } from 'h3'
import type { Router } from 'h3'
import { LRUCache } from 'lru-cache'
import { faultsForOperation } from '../../core/faults'
import { operationNameOf } from '../../core/operation-name'
import type { Environment } from '../environment'
import { admit, answering, queryName } from '../http'
import type { Project } from '../project'
import { readRequest, runQuery } from './run'
import type { DeliveryRequest } from './run'

export const LISTEN_PATH = '/dato/listen'
const OPEN_WITHIN_MS = 15_000

/** The Real-time Updates API: a query is registered, then its channel sends the whole result whenever that changes. */
export function listenRoutes(project: Project, router: Router): Router {
  const registered = new LRUCache<string, DeliveryRequest>({ max: 500, ttl: OPEN_WITHIN_MS })
  return router
    .use(
      LISTEN_PATH,
      answering(async (event) => {
        const body = await readRawBody(event)
        await admit(event, project, queryName(body))
        const id = randomUUID()
        registered.set(id, readRequest(event, project, body))
        return { url: `${project.context.origin}${LISTEN_PATH}/channels/${id}` }
      }),
      ['post', 'options'],
    )
    .get(
      `${LISTEN_PATH}/channels/:id`,
      defineEventHandler(async (event) => {
        const id = getRouterParam(event, 'id')!
        const request = registered.get(id)
        const { res } = event.node
        res.setHeader('access-control-allow-origin', '*')
        if (!request) throw createError({ statusCode: 404, data: 'This channel has expired.' })
        registered.delete(id)
        res.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
        let last = ''
        const push = async (environment: Environment): Promise<void> => {
          if (environment !== request.caller.environment) return
          const { result } = await runQuery(project, request)
          const data = JSON.stringify({ response: result })
          if (res.writableEnded || data === last) return
          last = data
          if (result.errors)
            res.end(
              `event: channelError\ndata: ${JSON.stringify({ code: 'INVALID_QUERY', message: 'The query is not valid.', fatal: true, response: result })}\n\n`,
            )
          else res.write(`event: update\ndata: ${data}\n\n`)
        }
        // An outage drops the open channels too.
        const watch = setInterval(() => {
          const faults = faultsForOperation(
            project.context.traffic.faults.datocms,
            operationNameOf(request),
          )
          if (faults.status) res.end()
        }, 100)
        project.events.listeners.add(push)
        await push(request.caller.environment)
        if (!res.closed) await new Promise((resolve) => res.once('close', resolve))
        clearInterval(watch)
        project.events.listeners.delete(push)
      }),
    )
}
