import { randomBytes } from 'node:crypto'
import { getHeader, getRouterParam, readRawBody, setHeaders, setResponseStatus } from 'h3'
import type { H3Event, Router, RouterMethod } from 'h3'
import { LRUCache } from 'lru-cache'
import qs from 'qs'
import { RateWindow } from '../../core/rate-window'
import { Caller } from '../access'
import { ApiError, notImplemented, orNotFound } from '../errors'
import { admit, jsonEndpoint } from '../http'
import type { Project } from '../project'
import type { Call, Route, Routes } from './call'
import { isJob, loadEndpointSpecs, readData } from './endpoint-specs'

export const CMA_PATH = '/dato/cma'

interface JobResult {
  status: number
  payload: unknown
}

function requireApiHeaders(event: H3Event): void {
  if (getHeader(event, 'x-api-version') !== '3') throw new ApiError(422, 'INVALID_API_VERSION')
  if (!getHeader(event, 'accept')?.includes('application/json')) {
    throw new ApiError(406, 'INVALID_ACCEPT_HEADER')
  }
}

function applyRateLimit(event: H3Event, window: RateWindow): void {
  const { remaining, resetSeconds } = window.count('project')
  setHeaders(event, {
    'x-ratelimit-limit': window.limit,
    'x-ratelimit-remaining': Math.max(0, remaining),
    'x-ratelimit-reset': resetSeconds,
  })
  if (remaining < 0) throw new ApiError(429, 'RATE_LIMIT_EXCEEDED')
}

function readQuery(event: H3Event): qs.ParsedQs {
  const [, queryString = ''] = event.path.split('?')
  return qs.parse(queryString, { arrayLimit: 1000, depth: 10 })
}

/** A refusal becomes the job's result, except a 403 or a 404, which comes before the job. */
async function runJob(route: Route, call: Call): Promise<JobResult> {
  try {
    return { status: 200, payload: await route(call) }
  } catch (error) {
    if (!(error instanceof ApiError) || error.status === 403 || error.status === 404) throw error
    return { status: error.status, payload: error.body }
  }
}

const unknownRoute = jsonEndpoint((event) => {
  const [path] = event.path.slice(CMA_PATH.length).split('?')
  throw notImplemented(`${event.method} ${path}`)
})

/** Serves routes with the Management API's transport: tokens, limits, bodies and jobs. */
export function addManagementRoutes(router: Router, project: Project, routes: Routes): void {
  const specs = loadEndpointSpecs()
  const rateWindow = new RateWindow(60, 3000)
  const jobResults = new LRUCache<string, JobResult>({ max: 5000 })

  async function answer(event: H3Event, name: string, route: Route): Promise<object | null> {
    const hasBody = event.method === 'POST' || event.method === 'PUT'
    const body = hasBody ? await readRawBody(event) : undefined
    await admit(event, project, name)
    const caller = new Caller(event, project, 'can_access_cma')
    requireApiHeaders(event)

    // Limits and jobs would slow set-up, so they are played only when that fault is set.
    const { rateLimit } = project.context.traffic.faultsOf(event)
    if (rateLimit) applyRateLimit(event, rateWindow)

    const spec = specs.get(name)
    if (!spec) throw notImplemented(name)
    const call: Call = {
      project,
      caller,
      environment: caller.environment,
      id: decodeURIComponent(getRouterParam(event, 'id') ?? ''),
      query: readQuery(event),
      data: readData(body, spec),
    }
    if (!rateLimit || !isJob(spec)) return route(call)

    const jobId = randomBytes(12).toString('hex')
    const result = await runJob(route, call)
    jobResults.set(jobId, result)
    setResponseStatus(event, 202)
    return { data: { type: 'job', id: jobId } }
  }

  function addRoute(name: string, route: Route): void {
    const [method = '', path] = name.split(' ')
    const handler = jsonEndpoint((event) => answer(event, name, route))
    router.add(CMA_PATH + path, handler, method.toLowerCase() as RouterMethod)
  }

  for (const [name, route] of Object.entries(routes)) addRoute(name, route)
  addRoute('GET /job-results/:id', ({ id }) => ({
    data: { type: 'job_result', id, attributes: orNotFound(jobResults.get(id)) },
  }))
  router.use(`${CMA_PATH}/**`, unknownRoute)
}
