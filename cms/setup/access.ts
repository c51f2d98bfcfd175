import type { ApiTypes } from '@datocms/cma-client-node'
import type { SettingName } from '#vetrina/server/lib/settings'
import { changedNames, differences, hasChanges } from './merge'
import type { SharedState } from './project'
import type { References } from './references'
import type { IssuedSettings, Step } from './types'

type RecordPermission = ApiTypes.Role['positive_item_type_permissions'][number]
type RoleKind = 'reader' | 'search' | 'sync'

export interface AccessContext extends Pick<References, 'itemTypeId'> {
  /** The deployment's name. */
  name: string
  environment: string
  primaryOnly: boolean
  /** Holds the search index's id by the time the steps run, and receives the tokens. */
  issued: IssuedSettings
}

interface TokenDefinition {
  setting: SettingName
  purpose: string
  role: RoleKind
  can_access_cda: boolean
  can_access_cda_preview: boolean
  can_access_cma: boolean
}

export const TOKENS: TokenDefinition[] = [
  {
    setting: 'NUXT_DATOCMS_PUBLISHED_CDA_TOKEN',
    purpose: 'published content',
    role: 'reader',
    can_access_cda: true,
    can_access_cda_preview: false,
    can_access_cma: false,
  },
  {
    setting: 'NUXT_DATOCMS_DRAFT_CDA_TOKEN',
    purpose: 'drafts',
    role: 'reader',
    can_access_cda: true,
    can_access_cda_preview: true,
    can_access_cma: false,
  },
  // Site Search is served by the Management API.
  {
    setting: 'NUXT_DATOCMS_SEARCH_TOKEN',
    purpose: 'search',
    role: 'search',
    can_access_cda: false,
    can_access_cda_preview: false,
    can_access_cma: true,
  },
  {
    setting: 'NUXT_DATOCMS_CMA_TOKEN',
    purpose: 'sync',
    role: 'sync',
    can_access_cda: false,
    can_access_cda_preview: false,
    can_access_cma: true,
  },
]

/**
 * What the running site does to records: the product mirror, redirects, and cancelling a scheduled
 * unpublishing of the settings.
 */
export function syncPermissions({
  environment,
  itemTypeId,
}: Pick<AccessContext, 'environment' | 'itemTypeId'>): RecordPermission[] {
  const products = { environment, item_type: itemTypeId('shopify_product') }
  const redirects = { environment, item_type: itemTypeId('redirect') }
  const siteSettings = { environment, item_type: itemTypeId('site_setting') }
  return [
    { action: 'create', ...products, localization_scope: 'all' },
    { action: 'update', ...products, on_creator: 'anyone', localization_scope: 'all' },
    { action: 'create', ...redirects, localization_scope: 'all' },
    { action: 'update', ...redirects, on_creator: 'anyone', localization_scope: 'all' },
    { action: 'delete', ...redirects, on_creator: 'anyone' },
    { action: 'publish', ...siteSettings, on_creator: 'anyone', localization_scope: 'all' },
  ]
}

/** DatoCMS returns each permission with further keys set to null, so only ours are compared. */
function isSamePermission(existing: object, wanted: object): boolean {
  return Object.entries(wanted).every(
    ([key, value]) => (Reflect.get(existing, key) ?? null) === value,
  )
}

function withMissing<Permission extends object>(
  existing: Permission[],
  wanted: Permission[],
): Permission[] {
  const missing = wanted.filter(
    (permission) => !existing.some((granted) => isSamePermission(granted, permission)),
  )
  return [...existing, ...missing]
}

/**
 * The API replaces whole lists and takes each with its negative, so both are sent back with what
 * they held.
 */
function roleAttributes(
  kind: RoleKind,
  context: AccessContext,
  current?: ApiTypes.Role,
): Omit<ApiTypes.RoleCreateSchema, 'name'> {
  const { environment, primaryOnly, issued } = context
  const keepsToPrimary = primaryOnly && current?.environments_access !== 'all'
  const environments_access = keepsToPrimary ? 'primary_only' : 'all'
  if (kind === 'search') return { environments_access, can_perform_site_search: true }

  const read = { action: 'read', environment, on_creator: 'anyone' } as const
  const writing = kind === 'sync' ? syncPermissions(context) : []
  const records = {
    environments_access,
    positive_item_type_permissions: withMissing(current?.positive_item_type_permissions ?? [], [
      { ...read, item_type: null },
      ...writing,
    ]),
    negative_item_type_permissions: current?.negative_item_type_permissions ?? [],
  } as const
  if (kind === 'reader') {
    return {
      ...records,
      positive_upload_permissions: withMissing(current?.positive_upload_permissions ?? [], [read]),
      negative_upload_permissions: current?.negative_upload_permissions ?? [],
    }
  }
  return {
    ...records,
    positive_search_index_permissions: withMissing(
      current?.positive_search_index_permissions ?? [],
      [{ search_index: issued.NUXT_DATOCMS_SEARCH_INDEX_ID }],
    ),
    negative_search_index_permissions: current?.negative_search_index_permissions ?? [],
  }
}

/** Puts the role's id in `roleIds`, at once or when its step has run. */
function planRole(
  kind: RoleKind,
  context: AccessContext,
  { roles }: SharedState,
  roleIds: Map<RoleKind, string>,
): Step[] {
  const name = `${context.name}: ${kind}`
  const current = roles.find((role) => role.name === name)
  if (!current) {
    const create: Step = {
      summary: `Create the role "${name}"`,
      needs: { roles: 1 },
      async run(client) {
        const role = await client.roles.create({ name, ...roleAttributes(kind, context) })
        roleIds.set(kind, role.id)
      },
    }
    return [create]
  }

  roleIds.set(kind, current.id)
  const changes = differences(current, roleAttributes(kind, context, current))
  if (!hasChanges(changes)) return []
  const update: Step = {
    summary: `Give the role "${name}" its permissions in ${context.environment}`,
    async run(client) {
      // Read again: forking an environment adds to a role's lists.
      const latest = await client.roles.find(current.id)
      await client.roles.update(current.id, roleAttributes(kind, context, latest))
    },
  }
  return [update]
}

export function planRoles(
  context: AccessContext,
  shared: SharedState,
  roleIds = new Map<RoleKind, string>(),
): Step[] {
  const kinds: RoleKind[] = ['reader', 'search', 'sync']
  return kinds.flatMap((kind) => planRole(kind, context, shared, roleIds))
}

/** Puts the token in `context.issued`, at once or when its step has run. */
function planToken(
  { setting, purpose, role, ...flags }: TokenDefinition,
  context: AccessContext,
  { tokens }: SharedState,
  roleIds: Map<RoleKind, string>,
): Step[] {
  const name = `${context.name}: ${purpose}`
  // A function, because a new role has no id until its own step has run.
  const attributes = (): ApiTypes.AccessTokenCreateSchema => ({
    name,
    ...flags,
    role: { type: 'role', id: roleIds.get(role)! },
  })

  const current = tokens.find((token) => token.name === name)
  if (!current) {
    const create: Step = {
      summary: `Create the token "${name}"`,
      needs: { access_tokens: 1 },
      async run(client) {
        const created = await client.accessTokens.create(attributes())
        context.issued[setting] = created.token ?? undefined
      },
    }
    return [create]
  }

  context.issued[setting] = current.token ?? undefined
  const changes = differences(current, attributes())
  if (!hasChanges(changes)) return []
  const update: Step = {
    summary: `Update the token "${name}": ${changedNames(changes)}`,
    run: (client) => client.accessTokens.update(current.id, attributes()),
  }
  return [update]
}

/** The site's three roles, then its four tokens. */
export function planAccess(context: AccessContext, shared: SharedState): Step[] {
  const roleIds = new Map<RoleKind, string>()
  const roleSteps = planRoles(context, shared, roleIds)
  const tokenSteps = TOKENS.flatMap((token) => planToken(token, context, shared, roleIds))
  return [...roleSteps, ...tokenSteps]
}
