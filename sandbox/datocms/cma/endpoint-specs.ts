import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { ApiError, invalidFormat } from '../errors'
import type { Call } from './call'

/** What the official client knows of an endpoint. */
export interface EndpointSpec {
  method: string
  urlTemplate: string
  responseType?: string
  optionalRequestBody: boolean
  requestStructure?: { type: string; attributes: string[] | '*'; relationships: string[] | '*' }
}

/** Reads the official client's list of endpoints, and keys it as `Routes` are. */
export function loadEndpointSpecs(): Map<string, EndpointSpec> {
  const clientEntry = createRequire(import.meta.url).resolve('@datocms/cma-client')
  const file = clientEntry.replace(/dist[/\\].*$/, 'resources.json')
  const resources: { endpoints: EndpointSpec[] }[] = JSON.parse(readFileSync(file, 'utf8'))

  const specs = new Map<string, EndpointSpec>()
  for (const spec of resources.flatMap((resource) => resource.endpoints)) {
    const path = spec.urlTemplate.replace(/\$\{\w+\}/, ':id')
    specs.set(`${spec.method} ${path}`, spec)
  }
  return specs
}

/** Whether DatoCMS answers with a job to poll, in place of the result. */
export function isJob(spec: EndpointSpec): boolean {
  return spec.method !== 'GET' && Boolean(spec.responseType?.endsWith('JobSchema'))
}

function parseData(body: string | undefined): Call['data'] | undefined {
  if (!body) return undefined
  try {
    return JSON.parse(body)?.data
  } catch {
    throw new ApiError(400, 'INVALID_JSON_BODY')
  }
}

/** The `data` of a JSON:API body. It refuses a type or a key that the endpoint does not take. */
export function readData(body: string | undefined, spec: EndpointSpec): Call['data'] {
  const empty = { type: '', attributes: {}, relationships: {} }
  const data = parseData(body)
  const structure = spec.requestStructure
  if (!structure) return empty
  if (!data && spec.optionalRequestBody) return empty
  if (data?.type !== structure.type) throw invalidFormat(`#/data/type must be "${structure.type}".`)

  for (const part of ['attributes', 'relationships'] as const) {
    const permitted = structure[part]
    if (permitted === '*') continue
    const unknown = Object.keys(data[part] ?? {}).find((key) => !permitted.includes(key))
    if (unknown) throw invalidFormat(`#/data/${part}: "${unknown}" is not a permitted key.`)
  }
  return { ...empty, ...data }
}
