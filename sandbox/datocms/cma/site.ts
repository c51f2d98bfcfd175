import { fillKeys } from '../../core/maps'
import { invalidField } from '../errors'
import { relatedId } from '../types'
import type { Site } from '../types'
import { schemaChange } from './call'
import type { Call, Routes } from './call'
import { itemTypeEntity } from './models'

const LOCALE_CODE = /^[a-z]{2,3}(?:-[A-Za-z0-9]{2,4})*$/

/** A new project has all of DatoCMS's opt-in behaviours on. */
const OPT_IN_FLAGS = [
  'draft_mode_default',
  'improved_timezone_management',
  'improved_hex_management',
  'improved_gql_multilocale_fields',
  'improved_gql_visibility_control',
  'improved_boolean_fields',
  'improved_validation_at_publishing',
  'improved_exposure_of_inline_blocks_in_cda',
  'improved_items_listing',
  'milliseconds_in_datetime',
  'non_localized_focal_points',
]

const FULL_ACCESS_TOKEN = {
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

function siteEntity(site: Site): Site {
  return { ...site, meta: fillKeys(OPT_IN_FLAGS, true) }
}

function showSite({ environment, query }: Call): object {
  const wanted = String(query.include ?? '').split(',')
  const included: object[] = []
  if (wanted.includes('item_types')) {
    included.push(...environment.itemTypes.all().map((type) => itemTypeEntity(environment, type)))
  }
  if (wanted.includes('item_types.fields')) included.push(...environment.fields.all())
  if (wanted.includes('item_types.fieldsets')) included.push(...environment.table('fieldset').all())
  return { data: siteEntity(environment.site), included }
}

function updateSite(call: Call): Site {
  const { environment } = call
  const attributes = { ...environment.site.attributes, ...call.data.attributes }
  const { locales, favicon } = attributes
  if (!locales.length || !locales.every((locale) => LOCALE_CODE.test(locale))) {
    throw invalidField('locales', 'VALIDATION_INVALID')
  }
  if (favicon && !environment.uploads.get(favicon)) throw invalidField('favicon', 'INVALID_UPLOAD')

  const site = { ...environment.site, attributes }
  environment.sites.set(site.id, site)
  return siteEntity(site)
}

function showCaller({ caller: { token }, project }: Call): object {
  if (!token) return { data: FULL_ACCESS_TOKEN, included: [] }
  const role = project.roles.get(relatedId(token, 'role') ?? '')
  return { data: token, included: role ? [role] : [] }
}

export const siteRoutes: Routes = {
  'GET /site': showSite,
  'PUT /site': schemaChange(updateSite),
  'GET /users/me': showCaller,
}
