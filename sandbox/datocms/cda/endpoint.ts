import { gzipSync } from 'node:zlib'
import { readRawBody, setHeaders } from 'h3'
import type { EventHandler } from 'h3'
import { RateWindow } from '../../core/rate-window'
import { ApiError } from '../errors'
import { admit, answering, queryName } from '../http'
import type { Project } from '../project'
import { MAX_COMPLEXITY } from './complexity'
import { readRequest, runQuery, switchedOn } from './run'

const MAX_COMPRESSED_BYTES = 12_000

export function deliveryEndpoint(project: Project): EventHandler {
  const windows = [new RateWindow(40, 1000), new RateWindow(1000, 60_000)]
  return answering(async (event) => {
    const body = await readRawBody(event)
    await admit(event, project, queryName(body))
    const request = readRequest(event, project, body)
    const wantsTags = switchedOn(event, 'x-cache-tags')
    const exceeded =
      project.context.traffic.faultsOf(event).rateLimit &&
      windows
        .map((window) => window.count(request.caller.secret))
        .find(({ remaining }) => remaining < 0)
    if (exceeded) {
      setHeaders(event, { 'x-ratelimit-reset': exceeded.resetSeconds })
      throw new ApiError(429, 'RATE_LIMIT_EXCEEDED')
    }
    // DatoCMS would still answer, past its CDN and at a far lower rate. Refusing makes that fault show before launch.
    const size = gzipSync(body!).length
    if (size > MAX_COMPRESSED_BYTES)
      throw new ApiError(413, {
        code: 'QUERY_TOO_LONG_FOR_CDN',
        details: { compressed_bytes: size, max: MAX_COMPRESSED_BYTES },
      })
    const { result, complexity, tags } = await runQuery(project, request)
    setHeaders(event, {
      'x-environment': request.caller.environment.id,
      'x-complexity': complexity,
      'x-max-complexity': MAX_COMPLEXITY,
      'x-cacheable-on-cdn': 'true',
      'x-cacheable-on-cdn-query-length-limit': `${size}/${MAX_COMPRESSED_BYTES}`,
      ...(wantsTags && { 'x-cache-tags': tags.join(' ') }),
    })
    return result
  })
}
