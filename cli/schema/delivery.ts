import { ApiError, executeQuery } from '@datocms/cda-client'
import {
  buildClientSchema,
  getIntrospectionQuery,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql'

export interface DeliveryConnection {
  cdaUrl: string
  token: string
  environment?: string
  includeDrafts?: boolean
}

const TIMEOUT_MS = 30_000

/**
 * Its `status` is absent when nothing answered. The message holds no token, unlike the client's own
 * errors.
 */
export class DeliveryError extends Error {
  constructor(
    message: string,
    readonly status?: number,
  ) {
    super(message)
  }
}

/** A query with the headers that the site sends, since they shape the schema. */
export async function askDelivery<Result>(
  query: string,
  { cdaUrl, ...options }: DeliveryConnection,
): Promise<Result> {
  try {
    return await executeQuery<Result>(query, {
      ...options,
      graphqlEndpointUrl: cdaUrl,
      excludeInvalid: true,
      autoRetry: false,
      requestInitOptions: { signal: AbortSignal.timeout(TIMEOUT_MS) },
    })
  } catch (error) {
    if (!(error instanceof ApiError)) throw new DeliveryError(`${cdaUrl} could not be reached.`)
    const { status, body } = error.response
    // The first code or message in the body, whichever of its error formats the API used.
    const reason = JSON.stringify(body ?? '').match(/"(?:code|message)":"([^"]+)"/)?.[1]
    const answer = reason ? `${status} ${reason}` : status
    throw new DeliveryError(`The Delivery API answered ${answer}.`, status)
  }
}

export async function readDeliverySchema(connection: DeliveryConnection): Promise<GraphQLSchema> {
  const introspection = await askDelivery<IntrospectionQuery>(getIntrospectionQuery(), connection)
  return buildClientSchema(introspection)
}
