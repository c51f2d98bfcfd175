import { ApiError, found, invalidField } from '../errors'
import type { EnvironmentRow, Project } from '../project'
import type { Entity, Site } from '../types'
import type { Call, Routes } from './endpoint'
import { editing, itemTypeEntity } from './models'

const OPT_INS =
  'draft_mode_default improved_timezone_management improved_hex_management improved_gql_multilocale_fields improved_gql_visibility_control improved_boolean_fields improved_validation_at_publishing improved_exposure_of_inline_blocks_in_cda improved_items_listing milliseconds_in_datetime non_localized_focal_points'

const siteEntity = (site: Site): Site => ({
  ...site,
  meta: Object.fromEntries(OPT_INS.split(' ').map((flag) => [flag, true])),
})

function environmentEntity(
  project: Project,
  { id, createdAt, forkedFrom }: EnvironmentRow,
): Entity {
  return {
    type: 'environment',
    id,
    attributes: {},
    relationships: {},
    meta: {
      status: 'ready',
      read_only_mode: false,
      created_at: createdAt,
      primary: id === project.primaryId,
      forked_from: forkedFrom,
    },
  }
}

function fork({ project, caller, id, data }: Call): object {
  caller.need('can_manage_environments')
  const source = found(project.environment(id))
  if (!/^[a-z0-9-]+$/.test(data.id ?? '')) throw invalidField('id', 'VALIDATION_FORMAT')
  if (project.environment(data.id)) throw invalidField('id', 'VALIDATION_UNIQUENESS')
  return { data: environmentEntity(project, project.fork(source, data.id!)) }
}

export const siteRoutes: Routes = {
  'GET /site': ({ environment, query }) => {
    const parts = {
      'item_types': environment.itemTypes.all().map((type) => itemTypeEntity(environment, type)),
      'item_types.fields': environment.fields.all(),
      'item_types.fieldsets': environment.table('fieldset').all(),
    }
    const wanted = String(query.include ?? '').split(',')
    return {
      data: siteEntity(environment.site),
      included: Object.entries(parts).flatMap(([name, entities]): object[] =>
        wanted.includes(name) ? entities : [],
      ),
    }
  },
  'PUT /site': editing(({ environment, data }) => {
    const site = {
      ...environment.site,
      attributes: { ...environment.site.attributes, ...data.attributes },
    }
    const { locales, favicon } = site.attributes
    if (
      !locales.length ||
      !locales.every((locale) => /^[a-z]{2,3}(?:-[A-Za-z0-9]{2,4})*$/.test(locale))
    )
      throw invalidField('locales', 'VALIDATION_INVALID')
    if (favicon && !environment.uploads.get(favicon))
      throw invalidField('favicon', 'INVALID_UPLOAD')
    return siteEntity(environment.sites.set(site.id, site))
  }),
  'GET /users/me': ({ caller: { token }, project }) => {
    const role = project.roles
      .all()
      .filter(({ id }) => id === (token?.relationships.role?.data as Entity | undefined)?.id)
    const fullAccess = {
      type: 'access_token',
      id: '1',
      attributes: {
        name: 'Full-access API token',
        hardcoded_type: 'admin',
        can_access_cda: true,
        can_access_cda_preview: true,
        can_access_cma: true,
      },
      relationships: { role: { data: null } },
    }
    return { data: token ?? fullAccess, included: role }
  },

  'GET /environments': ({ project }) => ({
    data: project.environmentRows.all().map((row) => environmentEntity(project, row)),
  }),
  'GET /environments/:id': ({ project, id }) => ({
    data: environmentEntity(project, found(project.environmentRows.get(id))),
  }),
  'POST /environments/:id/fork': fork,
  'PUT /environments/:id/promote': ({ project, caller, id }) => {
    caller.need('can_promote_environments')
    const row = found(project.environmentRows.get(id))
    project.promote(id)
    const entity = environmentEntity(project, row)
    project.events.announce({
      environmentId: id,
      entityType: 'environment',
      eventType: 'promote',
      entity,
    })
    return { data: entity }
  },
  'DELETE /environments/:id': ({ project, caller, id }) => {
    caller.need('can_manage_environments')
    const data = environmentEntity(project, found(project.environmentRows.get(id)))
    if (id === project.primaryId) throw new ApiError(422, 'CANNOT_DESTROY_PRIMARY_ENVIRONMENT')
    project.destroy(id)
    return { data }
  },
}
