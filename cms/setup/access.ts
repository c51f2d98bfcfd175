import type { ApiTypes } from '@datocms/cma-client-node'
import type { SettingName } from '#vetrina/server/lib/settings'
import { changedNames, differences } from './merge'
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

export const TOKENS = [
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
] as const satisfies ({ setting: SettingName; purpose: string; role: RoleKind } & Partial<
  Omit<ApiTypes.AccessToken, 'role'>
>)[]

/** What the running site does to records: the product mirror, redirects, and cancelling a scheduled unpublishing of the settings. */
export function syncPermissions({
  environment,
  itemTypeId,
}: Pick<AccessContext, 'environment' | 'itemTypeId'>): RecordPermission[] {
  const on = (apiKey: string): { environment: string; item_type: string } => ({
    environment,
    item_type: itemTypeId(apiKey),
  })
  const change = (action: 'update' | 'publish', apiKey: string): RecordPermission => ({
    action,
    ...on(apiKey),
    on_creator: 'anyone',
    localization_scope: 'all',
  })
  const write = (apiKey: string): RecordPermission[] => [
    { action: 'create', ...on(apiKey), localization_scope: 'all' },
    change('update', apiKey),
  ]
  return [
    ...write('shopify_product'),
    ...write('redirect'),
    { action: 'delete', ...on('redirect'), on_creator: 'anyone' },
    change('publish', 'site_setting'),
  ]
}

/** DatoCMS returns each permission with further keys set to null. */
function withMissing<Entry extends object>(existing: Entry[], wanted: Entry[]): Entry[] {
  const granted = (entry: Entry): boolean =>
    existing.some((other) =>
      Object.entries(entry).every(([key, value]) => (Reflect.get(other, key) ?? null) === value),
    )
  return [...existing, ...wanted.filter((entry) => !granted(entry))]
}

/** The API replaces whole lists and takes each with its negative, so both are sent back with what they held. */
function roleAttributes(
  kind: RoleKind,
  context: AccessContext,
  current?: ApiTypes.Role,
): Omit<ApiTypes.RoleCreateSchema, 'name'> {
  const { environment, primaryOnly, issued } = context
  const environments_access =
    primaryOnly && current?.environments_access !== 'all' ? 'primary_only' : 'all'
  if (kind === 'search') return { environments_access, can_perform_site_search: true }
  const read = { action: 'read', environment, on_creator: 'anyone' } as const
  const records = {
    environments_access,
    positive_item_type_permissions: withMissing(current?.positive_item_type_permissions ?? [], [
      { ...read, item_type: null },
      ...(kind === 'sync' ? syncPermissions(context) : []),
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

function planRole(
  kind: RoleKind,
  context: AccessContext,
  { roles }: SharedState,
  roleIds: Map<RoleKind, string>,
): Step[] {
  const name = `${context.name}: ${kind}`
  const current = roles.find((role) => role.name === name)
  if (!current) {
    return [
      {
        summary: `Create the role "${name}"`,
        run: async (client) =>
          roleIds.set(
            kind,
            (await client.roles.create({ name, ...roleAttributes(kind, context) })).id,
          ),
      },
    ]
  }
  roleIds.set(kind, current.id)
  if (!changedNames(differences(current, roleAttributes(kind, context, current)))) return []
  return [
    {
      summary: `Give the role "${name}" its permissions in ${context.environment}`,
      // Read again: forking an environment adds to a role's lists.
      run: async (client) =>
        client.roles.update(
          current.id,
          roleAttributes(kind, context, await client.roles.find(current.id)),
        ),
    },
  ]
}

export function planRoles(
  context: AccessContext,
  shared: SharedState,
  roleIds = new Map<RoleKind, string>(),
): Step[] {
  return (['reader', 'search', 'sync'] as const).flatMap((kind) =>
    planRole(kind, context, shared, roleIds),
  )
}

export function planAccess(context: AccessContext, shared: SharedState): Step[] {
  const roleIds = new Map<RoleKind, string>()
  const roleSteps = planRoles(context, shared, roleIds)
  const tokenSteps = TOKENS.flatMap(({ setting, purpose, role, ...flags }): Step[] => {
    const name = `${context.name}: ${purpose}`
    const body = (): ApiTypes.AccessTokenCreateSchema => ({
      name,
      ...flags,
      role: { type: 'role', id: roleIds.get(role)! },
    })
    const issue = ({ token }: ApiTypes.AccessToken): void => {
      context.issued[setting] = token ?? undefined
    }
    const current = shared.tokens.find((token) => token.name === name)
    if (!current)
      return [
        {
          summary: `Create the token "${name}"`,
          run: async (client) => issue(await client.accessTokens.create(body())),
        },
      ]
    issue(current)
    const changes = changedNames(differences(current, body()))
    return changes
      ? [
          {
            summary: `Update the token "${name}": ${changes}`,
            run: (client) => client.accessTokens.update(current.id, body()),
          },
        ]
      : []
  })
  return [...roleSteps, ...tokenSteps]
}
