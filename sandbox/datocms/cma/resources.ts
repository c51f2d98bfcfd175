import { randomBytes } from 'node:crypto'
import type { Table } from '../../core/journal'
import type { Ability } from '../access'
import { found, invalidField, invalidFormat, notImplemented } from '../errors'
import { claimId } from '../ids'
import { related } from '../types'
import type { Entity } from '../types'
import type { Call, Routes } from './endpoint'

interface Resource {
  path: string
  table: (call: Call) => Table<Entity>
  ability: Ability
  /** Given when any token may read it: the attributes that one without the ability gets instead. */
  openWith?: Record<string, null>
  required: string[]
  unique?: string
  defaults: (call: Call) => Record<string, unknown>
  check?: (entity: Entity, call: Call) => void
}

const WEB_PREVIEWS = 'datocms-plugin-web-previews'
const PERMISSION_LISTS = ['item_type', 'upload', 'build_trigger', 'search_index']
const shared =
  (name: string) =>
  ({ project }: Call): Table<Entity> =>
    project.journal.table(name)

function checkRole({ attributes }: Entity, { data, project }: Call): void {
  for (const list of PERMISSION_LISTS) {
    if (
      `positive_${list}_permissions` in data.attributes !==
      `negative_${list}_permissions` in data.attributes
    )
      throw invalidFormat(`The positive and negative ${list} permissions must be sent together.`)
  }
  for (const rule of attributes.positive_item_type_permissions as {
    environment: string
    item_type?: string
  }[]) {
    if (!rule.environment) throw invalidFormat('A permission must name its environment.')
    if (
      rule.item_type &&
      project.environment(rule.environment)?.itemTypes.get(rule.item_type) === undefined &&
      project.environment(rule.environment)
    )
      throw invalidField('positive_item_type_permissions', 'VALIDATION_INVALID')
  }
}

const RESOURCES: Resource[] = [
  {
    path: '/menu-items',
    table: ({ environment }) => environment.table('menu_item'),
    ability: 'can_manage_menu',
    openWith: {},
    required: ['label'],
    defaults: ({ environment }) => ({
      external_url: null,
      open_in_new_tab: false,
      position: environment.table('menu_item').all().length + 1,
    }),
  },
  {
    path: '/plugins',
    table: ({ environment }) => environment.table('plugin'),
    ability: 'can_edit_schema',
    openWith: { parameters: null },
    required: [],
    unique: 'name',
    defaults: ({ data }) => ({
      package_name: null,
      description: null,
      permissions: [],
      parameters: {},
      ...(data.attributes.package_name === WEB_PREVIEWS && {
        name: 'Web Previews',
        url: 'https://plugins-cdn.datocms.com/',
      }),
    }),
    check({ attributes }) {
      if (attributes.package_name && attributes.package_name !== WEB_PREVIEWS)
        throw notImplemented(`the plugin ${attributes.package_name}`)
      if (!attributes.name || !attributes.url)
        throw invalidField(attributes.name ? 'url' : 'name', 'VALIDATION_REQUIRED')
    },
  },
  {
    path: '/roles',
    table: shared('role'),
    ability: 'can_manage_users',
    required: ['name'],
    unique: 'name',
    defaults: () => ({
      environments_access: 'primary_only',
      ...Object.fromEntries(
        PERMISSION_LISTS.flatMap((list) => [
          [`positive_${list}_permissions`, []],
          [`negative_${list}_permissions`, []],
        ]),
      ),
    }),
    check: checkRole,
  },
  {
    path: '/access_tokens',
    table: shared('access_token'),
    ability: 'can_manage_access_tokens',
    required: ['name', 'can_access_cda', 'can_access_cda_preview', 'can_access_cma'],
    unique: 'name',
    defaults: () => ({ token: randomBytes(15).toString('hex'), hardcoded_type: null }),
    check(token, { project }) {
      if (!project.roles.get(related(token, 'role') ?? ''))
        throw invalidField('role', 'VALIDATION_REQUIRED')
    },
  },
  {
    path: '/webhooks',
    table: shared('webhook'),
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
    check({ attributes }) {
      if (!URL.canParse(String(attributes.url))) throw invalidField('url', 'VALIDATION_FORMAT')
      if (attributes.custom_payload || attributes.nested_items_in_payload)
        throw notImplemented('custom or nested webhook payloads')
      if (
        (attributes.events as { entity_type: string; filters?: { entity_type: string }[] }[]).some(
          (event) =>
            event.entity_type === 'cda_cache_tags' &&
            event.filters?.some((filter) => !filter.entity_type.startsWith('environment')),
        )
      )
        throw invalidField('events', 'VALIDATION_INVALID')
    },
  },
  {
    path: '/search-indexes',
    table: shared('search_index'),
    ability: 'can_manage_search_indexes',
    required: ['name', 'enabled', 'frontend_url'],
    unique: 'name',
    defaults: () => ({ user_agent_suffix: null }),
  },
]

function routesOf({
  path,
  table,
  ability,
  openWith,
  required,
  unique,
  defaults,
  check,
}: Resource): Routes {
  function save(call: Call, before: Entity): object {
    const { attributes, relationships } = call.data
    const entity = {
      ...before,
      attributes: { ...before.attributes, ...attributes },
      relationships: { ...before.relationships, ...relationships },
    }
    const missing = required.find((name) => entity.attributes[name] === undefined)
    if (missing) throw invalidFormat(`#/data/attributes: "${missing}" wasn't supplied.`)
    check?.(entity, call)
    if (
      unique &&
      table(call)
        .all()
        .some(
          (other) =>
            other.id !== entity.id && other.attributes[unique] === entity.attributes[unique],
        )
    )
      throw invalidField(unique, 'VALIDATION_UNIQUENESS')
    return { data: table(call).set(entity.id, entity) }
  }
  const guarded =
    (handle: Routes[string], isRead = false): Routes[string] =>
    (call) => {
      if (!isRead || !openWith) call.caller.need(ability)
      return handle(call)
    }
  const shown = ({ caller }: Call, entity: Entity): Entity =>
    caller.has(ability) ? entity : { ...entity, attributes: { ...entity.attributes, ...openWith } }
  return {
    [`GET ${path}`]: guarded(
      (call) => ({
        data: table(call)
          .all()
          .map((entity) => shown(call, entity)),
      }),
      true,
    ),
    [`GET ${path}/:id`]: guarded(
      (call) => ({ data: shown(call, found(table(call).get(call.id))) }),
      true,
    ),
    [`POST ${path}`]: guarded((call) =>
      save(call, {
        type: call.data.type,
        id: claimId(call.data.id, table(call)),
        attributes: defaults(call),
        relationships: {},
      }),
    ),
    [`PUT ${path}/:id`]: guarded((call) => save(call, found(table(call).get(call.id)))),
    [`DELETE ${path}/:id`]: guarded((call) => {
      const data = found(table(call).get(call.id))
      table(call).delete(call.id)
      return { data }
    }),
  }
}

/** The resources that are only stored and served again. */
export const resourceRoutes: Routes = Object.assign({}, ...RESOURCES.map(routesOf))
