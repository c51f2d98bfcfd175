import { randomBytes } from 'node:crypto'
import { invalidField, invalidFormat, notImplemented } from '../errors'
import { relatedId } from '../types'
import type { Entity, Role, Webhook } from '../types'
import type { Call, Routes } from './call'
import { crudRoutes } from './crud'

/** The names of the marketplace's plugins that can be installed, by package. */
const MARKETPLACE = new Map<unknown, string>([
  ['datocms-plugin-web-previews', 'Web Previews'],
  ['datocms-plugin-seo-readability-analysis', 'SEO/Readability Analysis'],
])
/** A role has a positive and a negative list of permissions for each. */
const PERMISSION_SUBJECTS = ['item_type', 'upload', 'build_trigger', 'search_index']

function pluginDefaults({ data }: Call): Entity['attributes'] {
  const defaults = { package_name: null, description: null, permissions: [], parameters: {} }
  const name = MARKETPLACE.get(data.attributes.package_name)
  if (!name) return defaults
  return { ...defaults, name, url: 'https://plugins-cdn.datocms.com/' }
}

function checkPlugin({ attributes }: Entity): void {
  if (attributes.package_name && !MARKETPLACE.has(attributes.package_name)) {
    throw notImplemented(`the plugin ${attributes.package_name}`)
  }
  if (!attributes.name) throw invalidField('name', 'VALIDATION_REQUIRED')
  if (!attributes.url) throw invalidField('url', 'VALIDATION_REQUIRED')
}

function roleDefaults(): Entity['attributes'] {
  const defaults: Entity['attributes'] = { environments_access: 'primary_only' }
  for (const subject of PERMISSION_SUBJECTS) {
    defaults[`positive_${subject}_permissions`] = []
    defaults[`negative_${subject}_permissions`] = []
  }
  return defaults
}

function checkRole(role: Entity, { data, project }: Call): void {
  for (const subject of PERMISSION_SUBJECTS) {
    const sendsPositive = `positive_${subject}_permissions` in data.attributes
    const sendsNegative = `negative_${subject}_permissions` in data.attributes
    if (sendsPositive !== sendsNegative) {
      throw invalidFormat(`The positive and negative ${subject} permissions must be sent together.`)
    }
  }

  for (const permission of (role as Role).attributes.positive_item_type_permissions) {
    if (!permission.environment) throw invalidFormat('A permission must name its environment.')
    const environment = project.environment(permission.environment)
    if (!environment || !permission.item_type) continue
    if (!environment.itemTypes.get(permission.item_type)) {
      throw invalidField('positive_item_type_permissions', 'VALIDATION_INVALID')
    }
  }
}

function checkAccessToken(token: Entity, { project }: Call): void {
  const role = project.roles.get(relatedId(token, 'role') ?? '')
  if (!role) throw invalidField('role', 'VALIDATION_REQUIRED')
}

function checkWebhook(webhook: Entity): void {
  const { attributes } = webhook as Webhook
  if (!URL.canParse(String(attributes.url))) throw invalidField('url', 'VALIDATION_FORMAT')
  if (attributes.custom_payload || attributes.nested_items_in_payload) {
    throw notImplemented('custom or nested webhook payloads')
  }

  // Cache tags can be filtered only by environment.
  const cacheTagFilters = attributes.events
    .filter((event) => event.entity_type === 'cda_cache_tags')
    .flatMap((event) => event.filters ?? [])
  if (cacheTagFilters.some((filter) => !filter.entity_type.startsWith('environment'))) {
    throw invalidField('events', 'VALIDATION_INVALID')
  }
}

export const resourceRoutes: Routes = {
  ...crudRoutes({
    path: '/menu-items',
    table: ({ environment }) => environment.table('menu_item'),
    ability: 'can_manage_menu',
    publicRead: { hidden: [] },
    required: ['label'],
    defaults: ({ environment }) => ({
      external_url: null,
      open_in_new_tab: false,
      position: environment.table('menu_item').all().length + 1,
    }),
  }),
  ...crudRoutes({
    path: '/plugins',
    table: ({ environment }) => environment.table('plugin'),
    ability: 'can_edit_schema',
    publicRead: { hidden: ['parameters'] },
    required: [],
    unique: 'name',
    defaults: pluginDefaults,
    check: checkPlugin,
  }),
  ...crudRoutes({
    path: '/roles',
    table: ({ project }) => project.journal.table('role'),
    ability: 'can_manage_users',
    required: ['name'],
    unique: 'name',
    defaults: roleDefaults,
    check: checkRole,
  }),
  ...crudRoutes({
    path: '/access_tokens',
    table: ({ project }) => project.journal.table('access_token'),
    ability: 'can_manage_access_tokens',
    required: ['name', 'can_access_cda', 'can_access_cda_preview', 'can_access_cma'],
    unique: 'name',
    defaults: () => ({ token: randomBytes(15).toString('hex'), hardcoded_type: null }),
    check: checkAccessToken,
  }),
  ...crudRoutes({
    path: '/webhooks',
    table: ({ project }) => project.journal.table('webhook'),
    ability: 'can_manage_webhooks',
    required: [
      'name',
      'url',
      'headers',
      'events',
      'custom_payload',
      'http_basic_user',
      'http_basic_password',
    ],
    unique: 'name',
    defaults: () => ({
      enabled: true,
      auto_retry: false,
      payload_api_version: '3',
      nested_items_in_payload: false,
    }),
    check: checkWebhook,
  }),
  ...crudRoutes({
    path: '/search-indexes',
    table: ({ project }) => project.journal.table('search_index'),
    ability: 'can_manage_search_indexes',
    required: ['name', 'enabled', 'frontend_url'],
    unique: 'name',
    defaults: () => ({ user_agent_suffix: null }),
  }),
}
