import { getHeader } from 'h3'
import type { H3Event } from 'h3'
import { Caller } from '../access'
import { ApiError } from '../errors'
import type { Project } from '../project'

const VISUAL_EDITING_VERSIONS = ['v1', 'vercel-v1']

/** What a request's headers ask for. */
export interface Mode {
  drafts: boolean
  excludeInvalid: boolean
  /** Whether text carries Content Link's invisible markers. */
  stega: boolean
  editingUrl?: string
}

export interface DeliveryRequest {
  caller: Caller
  mode: Mode
  query: string
  variables?: Record<string, unknown> | null
}

function invalidHeader(name: string): ApiError {
  return new ApiError(422, `INVALID_${name.toUpperCase().replaceAll('-', '_')}_HEADER`)
}

/** A header that is `true` or absent. Anything else, `false` included, is an error. */
export function readSwitch(event: H3Event, name: string): boolean {
  const value = getHeader(event, name)
  if (value === undefined) return false
  if (value !== 'true') throw invalidHeader(name)
  return true
}

function readVisualEditing(event: H3Event): Pick<Mode, 'stega' | 'editingUrl'> {
  const version = getHeader(event, 'x-visual-editing')
  const editingUrl = getHeader(event, 'x-base-editing-url')
  if (!version) return { stega: false, editingUrl }
  if (!VISUAL_EDITING_VERSIONS.includes(version) || !editingUrl) {
    throw invalidHeader('x-visual-editing')
  }
  return { stega: true, editingUrl }
}

/** The official client sends no content type, so every body is read as JSON. */
function parseBody(body: string): Pick<DeliveryRequest, 'query' | 'variables'> {
  try {
    const { query, variables } = JSON.parse(body)
    return { query: query.toString(), variables }
  } catch {
    throw new ApiError(400, 'INVALID_JSON_BODY')
  }
}

export function readRequest(event: H3Event, project: Project, body: string): DeliveryRequest {
  const drafts = readSwitch(event, 'x-include-drafts')
  const caller = new Caller(event, project, drafts ? 'can_access_cda_preview' : 'can_access_cda')
  const visualEditing = readVisualEditing(event)
  const excludeInvalid = readSwitch(event, 'x-exclude-invalid')
  const { query, variables } = parseBody(body)
  return { caller, mode: { drafts, excludeInvalid, ...visualEditing }, query, variables }
}
