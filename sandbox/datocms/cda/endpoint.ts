import { gzipSync } from 'node:zlib'
import { readRawBody, setHeader, setHeaders } from 'h3'
import type { EventHandler, H3Event } from 'h3'
import { whenClosed } from '../../core/traffic'
import { ApiError } from '../errors'
import { admit, jsonEndpoint, queryName } from '../http'
import type { Project } from '../project'
import { MAX_COMPLEXITY } from './complexity'
import { DeliveryLimits } from './limits'
import { readRequest, readSwitch } from './request'
import { runQuery } from './run'

const MAX_COMPRESSED_BYTES = 12_000

function refuseAsTooMany(event: H3Event, waitSeconds: number): never {
  setHeader(event, 'x-ratelimit-reset', waitSeconds)
  throw new ApiError(429, 'RATE_LIMIT_EXCEEDED')
}

/**
 * DatoCMS would still answer a longer query, but past its CDN and at a far lower rate. Refusing it
 * makes that fault show before launch.
 */
function requireCacheableSize(compressedBytes: number): void {
  if (compressedBytes <= MAX_COMPRESSED_BYTES) return
  throw new ApiError(413, {
    code: 'QUERY_TOO_LONG_FOR_CDN',
    details: { compressed_bytes: compressedBytes, max: MAX_COMPRESSED_BYTES },
  })
}

/** The Content Delivery API. */
export function deliveryEndpoint(project: Project): EventHandler {
  const limits = new DeliveryLimits()

  return jsonEndpoint(async (event) => {
    const body = (await readRawBody(event)) ?? ''
    // The place is taken first, so that a call holds it during an injected delay.
    const hasPlace = limits.acquire()
    if (hasPlace) whenClosed(event, () => limits.release())

    await admit(event, project, queryName(body))
    const request = readRequest(event, project, body)
    const wantsTags = readSwitch(event, 'x-cache-tags')

    if (project.context.traffic.faultsOf(event).rateLimit) {
      const waitSeconds = limits.countCall(request.caller.secret)
      if (waitSeconds) refuseAsTooMany(event, waitSeconds)
      if (!hasPlace) refuseAsTooMany(event, 1)
    }
    const compressedBytes = gzipSync(body).length
    requireCacheableSize(compressedBytes)

    const { result, complexity, tags } = await runQuery(project, request)
    setHeaders(event, {
      'x-environment': request.caller.environment.id,
      'x-complexity': complexity,
      'x-max-complexity': MAX_COMPLEXITY,
      'x-cacheable-on-cdn': 'true',
      'x-cacheable-on-cdn-query-length-limit': `${compressedBytes}/${MAX_COMPRESSED_BYTES}`,
    })
    if (wantsTags) setHeader(event, 'x-cache-tags', tags.join(' '))
    return result
  })
}
