import type { ParsedQs } from 'qs'
import type { Caller } from '../access'
import type { Environment } from '../environment'
import { invalidParams } from '../errors'
import type { Project } from '../project'
import { siteTags } from '../tags'
import type { Entity } from '../types'

/** One call to the Management API, as a route sees it. */
export interface Call {
  project: Project
  caller: Caller
  environment: Environment
  /** The one id in the path. */
  id: string
  query: ParsedQs
  /** Empty when there is no body. */
  data: Omit<Entity, 'id'> & { id?: string }
}

export type Route = (call: Call) => object | null | Promise<object | null>

/** By method and path, such as `PUT /items/:id`. */
export type Routes = Record<string, Route>

/** A stored entity with the request's attributes and relationships laid over it. */
export function withChanges<Stored extends Entity<unknown>>(
  stored: Stored,
  { data }: Call,
): Stored {
  return {
    ...stored,
    attributes: { ...(stored.attributes as object), ...data.attributes },
    relationships: { ...stored.relationships, ...data.relationships },
  }
}

/** Whether another of these entities has the same value for an attribute. */
export function isDuplicate<Attributes>(
  entity: Entity<Attributes>,
  others: Entity<Attributes>[],
  attribute: keyof Attributes,
): boolean {
  const value = entity.attributes[attribute]
  return others.some((other) => other.id !== entity.id && other.attributes[attribute] === value)
}

/** The rows that the request's `page[offset]` and `page[limit]` ask for. */
export function paginate<Row>(
  rows: Row[],
  { query }: Call,
  limits: { default: number; max: number },
): Row[] {
  const page = (query.page ?? {}) as { offset?: string; limit?: string }
  const offset = Number(page.offset ?? 0)
  const limit = Number(page.limit ?? limits.default)
  const isValid = offset >= 0 && limit <= limits.max
  if (!isValid) throw invalidParams(`page[limit] may be at most ${limits.max}.`)
  return rows.slice(offset, offset + limit)
}

/** A route that changes the schema. It needs that permission, and it invalidates every query. */
export function schemaChange(change: (call: Call) => Entity<unknown>): Route {
  return (call) => {
    const { caller, environment, project } = call
    caller.requireAbility('can_edit_schema')
    const data = change(call)
    environment.schemaChanged()
    project.events.contentChanged(environment, siteTags(environment))
    return { data }
  }
}
