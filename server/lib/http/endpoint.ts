import { defineEventHandler, getRequestHeader, setResponseHeader, setResponseStatus } from 'h3'
import type { EventHandler, EventHandlerRequest, H3Event } from 'h3'
import * as v from 'valibot'
import { ServiceError } from '../failures'
import { isSameSecret } from '../secrets'
import { Refusal } from './body'

export interface Failure {
  error: { code: string; message: string }
}

/** A JSON route whose refusals and outages are answers, not crashes. */
export function defineEndpoint<T>(
  answer: (event: H3Event) => Promise<T>,
): EventHandler<EventHandlerRequest, Promise<T | Failure>> {
  return defineEventHandler(async (event) => {
    try {
      return await answer(event)
    } catch (error) {
      const refusal =
        error instanceof ServiceError
          ? new Refusal(503, 'UNAVAILABLE', 'A service is not answering. Try again shortly.')
          : error
      if (!(refusal instanceof Refusal)) throw error
      setResponseStatus(event, refusal.statusCode)
      if (refusal.statusCode === 503 || refusal.statusCode === 429)
        setResponseHeader(event, 'Retry-After', 10)
      return { error: { code: refusal.code, message: refusal.message } }
    }
  })
}

/** An endpoint whose secret is not set refuses everyone. */
export function assertBearer(event: H3Event, secret: string | undefined): void {
  if (!secret || !isSameSecret(getRequestHeader(event, 'authorization'), `Bearer ${secret}`))
    throw new Refusal(401, 'UNAUTHORIZED', 'The bearer token is missing or wrong.')
}

export function parseInput<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input, { abortEarly: true })
  if (!result.success)
    throw new Refusal(
      400,
      'INVALID_INPUT',
      `${v.getDotPath(result.issues[0]) ?? 'The body'} is missing or not valid.`,
    )
  return result.output
}

export function parseJson<Schema extends v.GenericSchema>(
  schema: Schema,
  body: Buffer,
): v.InferOutput<Schema> {
  return parseInput(v.pipe(v.string(), v.parseJson(), schema), body.toString())
}
