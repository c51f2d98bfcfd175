import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { getHeader, readRawBody, setHeaders, setResponseStatus } from 'h3'
import type { H3Event, Router } from 'h3'
import { LRUCache } from 'lru-cache'
import qs from 'qs'
import { RateWindow } from '../../core/rate-window'
import { Caller } from '../access'
import type { Environment } from '../environment'
import { ApiError, found, invalidFormat, notImplemented } from '../errors'
import { admit, answering } from '../http'
import type { Project } from '../project'
import type { Entity } from '../types'

export const CMA_PATH = '/dato/cma'

export interface Call {
  project: Project
  caller: Caller
  environment: Environment
  /** The one id in the path. */
  id: string
  query: qs.ParsedQs
  /** Empty when there is no body. */
  data: Omit<Entity, 'id'> & { id?: string }
}

/** By method and path, such as `PUT /items/:id`. */
export type Routes = Record<string, (call: Call) => object | null | Promise<object | null>>

interface Published {
  method: string
  urlTemplate: string
  responseType?: string
  optionalRequestBody: boolean
  requestStructure?: { type: string; attributes: string[] | '*'; relationships: string[] | '*' }
}

/** What the official client knows of each endpoint: its body, and whether it is a job. */
function publishedEndpoints(): Map<string, Published> {
  const entry = createRequire(import.meta.url).resolve('@datocms/cma-client')
  const resources: { endpoints: Published[] }[] = JSON.parse(
    readFileSync(entry.replace(/dist[/\\].*$/, 'resources.json'), 'utf8'),
  )
  return new Map(
    resources
      .flatMap(({ endpoints }) => endpoints)
      .map((endpoint) => [
        `${endpoint.method} ${endpoint.urlTemplate.replace(/\$\{\w+\}/, ':id')}`,
        endpoint,
      ]),
  )
}

function readData(
  text: string | undefined,
  { requestStructure: structure, optionalRequestBody }: Published,
): Call['data'] {
  const empty = { type: '', attributes: {}, relationships: {} }
  let data: Call['data'] | undefined
  try {
    data = JSON.parse(text || 'null')?.data
  } catch {
    throw new ApiError(400, 'INVALID_JSON_BODY')
  }
  if (!structure || (!data && optionalRequestBody)) return empty
  if (data?.type !== structure.type) throw invalidFormat(`#/data/type must be "${structure.type}".`)
  for (const part of ['attributes', 'relationships'] as const) {
    const unknown =
      structure[part] !== '*' &&
      Object.keys(data[part] ?? {}).find((key) => !structure[part].includes(key))
    if (unknown) throw invalidFormat(`#/data/${part}: "${unknown}" is not a permitted key.`)
  }
  return { ...empty, ...data }
}

/** The Management API's transport: tokens, limits, bodies and jobs. */
export function cmaRouter(project: Project, routes: Routes, router: Router): Router {
  const published = publishedEndpoints()
  const window = new RateWindow(60, 3000)
  const jobs = new LRUCache<string, { status: number; payload: unknown }>({ max: 5000 })

  async function answer(
    event: H3Event,
    name: string,
    handle: Routes[string],
  ): Promise<object | null> {
    const text =
      event.method === 'POST' || event.method === 'PUT' ? await readRawBody(event) : undefined
    await admit(event, project, name)
    const { rateLimit } = project.context.traffic.faultsOf(event)
    const caller = new Caller(event, project, 'can_access_cma')
    if (getHeader(event, 'x-api-version') !== '3') throw new ApiError(422, 'INVALID_API_VERSION')
    if (!getHeader(event, 'accept')?.includes('application/json'))
      throw new ApiError(406, 'INVALID_ACCEPT_HEADER')
    if (rateLimit) {
      const { remaining, resetSeconds } = window.count('project')
      setHeaders(event, {
        'x-ratelimit-limit': window.limit,
        'x-ratelimit-remaining': Math.max(0, remaining),
        'x-ratelimit-reset': resetSeconds,
      })
      if (remaining < 0) throw new ApiError(429, 'RATE_LIMIT_EXCEEDED')
    }
    const endpoint = published.get(name)!
    const query = qs.parse(event.path.split('?')[1] ?? '', { arrayLimit: 1000, depth: 10 })
    const call = {
      project,
      caller,
      environment: caller.environment,
      id: decodeURIComponent(event.context.params?.id ?? ''),
      query,
      data: readData(text, endpoint),
    }
    if (!rateLimit || event.method === 'GET' || !endpoint.responseType?.endsWith('JobSchema'))
      return handle(call)
    const id = randomBytes(12).toString('hex')
    jobs.set(
      id,
      await (async () => handle(call))().then(
        (payload) => ({ status: 200, payload }),
        (error: unknown) => {
          if (!(error instanceof ApiError) || error.status === 403 || error.status === 404)
            throw error
          return { status: error.status, payload: error.body }
        },
      ),
    )
    setResponseStatus(event, 202)
    return { data: { type: 'job', id } }
  }

  const all: Routes = {
    ...routes,
    'GET /job-results/:id': ({ id }) => ({
      data: { type: 'job_result', id, attributes: found(jobs.get(id)) },
    }),
  }
  for (const [name, handle] of Object.entries(all)) {
    const [method, path] = name.split(' ')
    router.add(
      CMA_PATH + path,
      answering((event) => answer(event, name, handle)),
      method!.toLowerCase() as 'get',
    )
  }
  return router.use(
    `${CMA_PATH}/**`,
    answering((event) => {
      throw notImplemented(`${event.method} ${event.path.slice(CMA_PATH.length).split('?')[0]}`)
    }),
  )
}
