import { ApiError, invalidField, orNotFound } from '../errors'
import type { EnvironmentRow, Project } from '../project'
import type { Entity } from '../types'
import type { Call, Routes } from './call'

const ENVIRONMENT_ID = /^[a-z0-9-]+$/

function environmentEntity(project: Project, row: EnvironmentRow): Entity {
  return {
    type: 'environment',
    id: row.id,
    attributes: {},
    relationships: {},
    meta: {
      status: 'ready',
      read_only_mode: false,
      created_at: row.createdAt,
      primary: row.id === project.primaryId,
      forked_from: row.forkedFrom,
    },
  }
}

function findRow({ project, id }: Call): EnvironmentRow {
  return orNotFound(project.environmentRows.get(id))
}

function list({ project }: Call): object {
  return { data: project.environmentRows.all().map((row) => environmentEntity(project, row)) }
}

function fork({ project, caller, id, data }: Call): object {
  caller.requireAbility('can_manage_environments')
  const source = orNotFound(project.environment(id))
  const newId = data.id ?? ''
  if (!ENVIRONMENT_ID.test(newId)) throw invalidField('id', 'VALIDATION_FORMAT')
  if (project.environment(newId)) throw invalidField('id', 'VALIDATION_UNIQUENESS')

  const row = project.fork(source, newId)
  return { data: environmentEntity(project, row) }
}

function promote(call: Call): object {
  const { project, caller, id } = call
  caller.requireAbility('can_promote_environments')
  const row = findRow(call)
  project.promote(id)

  const entity = environmentEntity(project, row)
  project.events.announce({
    environmentId: id,
    entityType: 'environment',
    eventType: 'promote',
    entity,
  })
  return { data: entity }
}

function destroy(call: Call): object {
  const { project, caller, id } = call
  caller.requireAbility('can_manage_environments')
  const row = findRow(call)
  if (id === project.primaryId) throw new ApiError(422, 'CANNOT_DESTROY_PRIMARY_ENVIRONMENT')
  project.destroy(id)
  return { data: environmentEntity(project, row) }
}

export const environmentRoutes: Routes = {
  'GET /environments': list,
  'GET /environments/:id': (call) => ({ data: environmentEntity(call.project, findRow(call)) }),
  'POST /environments/:id/fork': fork,
  'PUT /environments/:id/promote': promote,
  'DELETE /environments/:id': destroy,
}
