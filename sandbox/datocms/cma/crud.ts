import type { Table } from '../../core/journal'
import type { Ability } from '../access'
import { invalidField, invalidFormat, orNotFound } from '../errors'
import { claimId } from '../ids'
import type { Entity } from '../types'
import { isDuplicate, withChanges } from './call'
import type { Call, Routes } from './call'

/** A kind of entity that the API only stores and serves again. */
export interface Resource {
  path: string
  table: (call: Call) => Table<Entity>
  /** What a token needs to change it, and to read it unless `publicRead` is given. */
  ability: Ability
  /** Lets any token read it. One without the ability gets null for the `hidden` attributes. */
  publicRead?: { hidden: string[] }
  required: string[]
  unique?: string
  defaults: (call: Call) => Record<string, unknown>
  /** Throws if DatoCMS would refuse it. */
  check?: (entity: Entity, call: Call) => void
}

/** The routes that list, show, create, update and delete a resource. */
export function crudRoutes(resource: Resource): Routes {
  const { path, table, ability, publicRead, required, unique } = resource

  function requireReadAccess({ caller }: Call): void {
    if (!publicRead) caller.requireAbility(ability)
  }

  function find(call: Call): Entity {
    return orNotFound(table(call).get(call.id))
  }

  function redact({ caller }: Call, entity: Entity): Entity {
    if (caller.has(ability)) return entity
    const attributes = { ...entity.attributes }
    for (const name of publicRead?.hidden ?? []) attributes[name] = null
    return { ...entity, attributes }
  }

  function save(call: Call, before: Entity): object {
    const entity = withChanges(before, call)
    const missing = required.find((name) => entity.attributes[name] === undefined)
    if (missing) throw invalidFormat(`#/data/attributes: "${missing}" wasn't supplied.`)
    resource.check?.(entity, call)
    if (unique && isDuplicate(entity, table(call).all(), unique)) {
      throw invalidField(unique, 'VALIDATION_UNIQUENESS')
    }
    table(call).set(entity.id, entity)
    return { data: entity }
  }

  function list(call: Call): object {
    requireReadAccess(call)
    const entities = table(call).all()
    return { data: entities.map((entity) => redact(call, entity)) }
  }

  function show(call: Call): object {
    requireReadAccess(call)
    return { data: redact(call, find(call)) }
  }

  function create(call: Call): object {
    call.caller.requireAbility(ability)
    return save(call, {
      type: call.data.type,
      id: claimId(call.data.id, table(call)),
      attributes: resource.defaults(call),
      relationships: {},
    })
  }

  function update(call: Call): object {
    call.caller.requireAbility(ability)
    return save(call, find(call))
  }

  function destroy(call: Call): object {
    call.caller.requireAbility(ability)
    const entity = find(call)
    table(call).delete(entity.id)
    return { data: entity }
  }

  return {
    [`GET ${path}`]: list,
    [`GET ${path}/:id`]: show,
    [`POST ${path}`]: create,
    [`PUT ${path}/:id`]: update,
    [`DELETE ${path}/:id`]: destroy,
  }
}
