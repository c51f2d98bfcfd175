import { defineEventHandler, getHeader, setHeaders, setResponseStatus } from 'h3'
import type { EventHandler, H3Event } from 'h3'
import { operationNameOf } from '../core/operation-name'
import { ApiError } from './errors'
import type { Project } from './project'

/** Counts the call and applies the faults. */
export async function admit(event: H3Event, project: Project, operation: string): Promise<void> {
  const status = await project.context.traffic.admit(event, 'datocms', operation)
  if (!status) return
  throw new ApiError(status, status === 429 ? 'RATE_LIMIT_EXCEEDED' : 'SERVICE_UNAVAILABLE')
}

/** The name of the GraphQL operation in a request's body. */
export function queryName(body: string): string {
  try {
    return operationNameOf(JSON.parse(body))
  } catch {
    return operationNameOf(undefined)
  }
}

/** A JSON endpoint that any origin may call, as DatoCMS's are. */
export function jsonEndpoint(answer: (event: H3Event) => Promise<object | null>): EventHandler {
  return defineEventHandler(async (event) => {
    setHeaders(event, {
      'access-control-allow-origin': '*',
      'access-control-allow-methods': '*',
      'access-control-allow-headers': getHeader(event, 'access-control-request-headers') ?? '*',
    })
    if (event.method === 'OPTIONS') return null
    try {
      return await answer(event)
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      setResponseStatus(event, error.status)
      return error.body
    }
  })
}
