import { randomUUID } from 'node:crypto'
import { STATUS_CODES } from 'node:http'
import {
  defineEventHandler,
  getHeader,
  getRequestURL,
  getRouterParam,
  readRawBody,
  setHeaders,
  setResponseStatus,
} from 'h3'
import type { EventHandler, H3Event } from 'h3'
import * as v from 'valibot'
import { operationNameOf } from '../../core/operation-name'
import type { Traffic } from '../../core/traffic'
import type { ApiRequest } from './api'
import { servedVersion } from './versions'

const FAILURE_TEXTS: Record<number, string> = {
  402: 'Unavailable Shop',
  423: 'This shop is unavailable',
}
/** Shopify reports some of its own failures with the status 200. */
const INTERNAL_ERROR = {
  message: 'Internal error. Looks like something went wrong on our end.',
  extensions: { code: 'INTERNAL_SERVER_ERROR' },
}

const requestSchema = v.object({
  query: v.pipe(v.string(), v.nonEmpty()),
  variables: v.nullish(v.record(v.string(), v.unknown())),
  operationName: v.nullish(v.string()),
})

export function refuse(event: H3Event, status: number, errors: unknown): object {
  setResponseStatus(event, status)
  return { errors }
}

/**
 * Counts the call and applies the faults. Resolves to the failure's body when there is one.
 * A call that is not GraphQL is named by its method and path.
 */
export async function injectedFailure(
  event: H3Event,
  traffic: Traffic,
  operation = `${event.method} ${getRequestURL(event).pathname}`,
): Promise<object | undefined> {
  const status = await traffic.admit(event, 'shopify', operation)
  if (!status) return undefined
  if (status === 200) return { errors: [INTERNAL_ERROR] }
  return refuse(event, status, FAILURE_TEXTS[status] ?? STATUS_CODES[status] ?? 'Error')
}

function parseBody(text: string, contentType: string): unknown {
  if (/^application\/graphql\s*(?:;|$)/.test(contentType)) return { query: text }
  if (!contentType.startsWith('application/json')) return undefined
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** What both of Shopify's GraphQL APIs do before they look at a query. */
export function graphqlEndpoint(
  traffic: Traffic,
  answer: (request: ApiRequest, event: H3Event) => Promise<object>,
): EventHandler {
  return defineEventHandler(async (event) => {
    const text = (await readRawBody(event)) ?? ''
    const body = parseBody(text, getHeader(event, 'content-type') ?? '')
    const failure = await injectedFailure(event, traffic, operationNameOf(body))
    if (failure) return failure

    const version = servedVersion(getRouterParam(event, 'version') ?? '')
    if (!version) return refuse(event, 404, 'Not Found')
    setHeaders(event, { 'x-shopify-api-version': version, 'x-request-id': randomUUID() })

    const request = v.safeParse(requestSchema, body)
    if (request.success) return answer({ ...request.output, version }, event)
    const parameter = v.getDotPath(request.issues[0]) ?? 'query'
    return refuse(event, 400, { [parameter]: 'Required parameter missing or invalid' })
  })
}
