import { defineEventHandler, getRequestHeader, setResponseHeader, setResponseStatus } from 'h3'
import type { EventHandler, EventHandlerRequest, H3Event } from 'h3'
import * as v from 'valibot'
import { ServiceError } from '../failures'
import { allowSharing } from '../scope'
import { isSameSecret } from '../secrets'
import { Refusal } from './body'
import { declareSharing } from './sharing'

export interface Failure {
  error: { code: string; message: string }
}

export interface EndpointOptions {
  /** Its answer to a GET is the same for everyone: it is made without cookies, and cached. */
  shared?: boolean
}

const STATUSES_TO_RETRY = [429, 503]

function toRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error
  if (error instanceof ServiceError) {
    return new Refusal(503, 'UNAVAILABLE', 'A service is not answering. Try again shortly.')
  }
  throw error
}

/** A JSON route whose refusals and outages are answers, not crashes. */
export function defineEndpoint<T>(
  answer: (event: H3Event) => Promise<T>,
  { shared = false }: EndpointOptions = {},
): EventHandler<EventHandlerRequest, Promise<T | Failure>> {
  const handler = defineEventHandler(async (event): Promise<T | Failure> => {
    if (shared) allowSharing()
    try {
      return await answer(event)
    } catch (error) {
      const { statusCode, code, message } = toRefusal(error)
      setResponseStatus(event, statusCode)
      if (STATUSES_TO_RETRY.includes(statusCode)) setResponseHeader(event, 'Retry-After', 10)
      return { error: { code, message } }
    }
  })
  return declareSharing(handler, { shared, robots: false })
}

/** An endpoint whose secret is not set refuses everyone. */
export function assertBearer(event: H3Event, secret: string | undefined): void {
  const given = getRequestHeader(event, 'authorization')
  if (secret && isSameSecret(given, `Bearer ${secret}`)) return
  throw new Refusal(401, 'UNAUTHORIZED', 'The bearer token is missing or wrong.')
}

/** Checks input against a Valibot schema, and refuses it with a 400 that names the field. */
export function parseInput<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input, { abortEarly: true })
  if (result.success) return result.output
  const field = v.getDotPath(result.issues[0]) ?? 'The body'
  throw new Refusal(400, 'INVALID_INPUT', `${field} is missing or not valid.`)
}

export function parseJson<Schema extends v.GenericSchema>(
  schema: Schema,
  body: Buffer,
): v.InferOutput<Schema> {
  return parseInput(v.pipe(v.string(), v.parseJson(), schema), body.toString())
}
