import { getHeader } from 'h3'
import type { H3Event } from 'h3'
import type { Environment } from './environment'
import { ApiError } from './errors'
import { EDITOR_TOKEN } from './project'
import type { Project } from './project'
import { relatedId } from './types'
import type { AccessToken, Role } from './types'

type Api = 'can_access_cda' | 'can_access_cda_preview' | 'can_access_cma'
export type Ability = Extract<keyof Role['attributes'], `can_${string}`>

interface Permission {
  action: string
  environment: string
  /** Without one, it covers every model. */
  item_type?: string | null
}

function forbidden(): ApiError {
  return new ApiError(403, 'INSUFFICIENT_PERMISSIONS')
}

function hasFullAccess(project: Project, secret: string): boolean {
  return secret === project.fullAccessToken || secret === project.context.token(EDITOR_TOKEN)
}

function mayEnter(role: Role['attributes'] | undefined, isPrimary: boolean): boolean {
  const access = role?.environments_access
  if (access === 'all') return true
  return access === (isPrimary ? 'primary_only' : 'sandbox_only')
}

/**
 * Who is calling, and in which environment. A full-access token has no `token` and no `role`, and
 * may do everything. The `require…` methods throw a 403.
 */
export class Caller {
  readonly secret: string
  readonly environment: Environment
  readonly token?: AccessToken
  private readonly role?: Role['attributes']

  constructor(event: H3Event, project: Project, api: Api) {
    this.secret = getHeader(event, 'authorization')?.replace(/^Bearer /, '') ?? ''
    this.token = project.tokens.all().find(({ attributes }) => attributes.token === this.secret)
    if (!this.token && !hasFullAccess(project, this.secret)) {
      throw new ApiError(401, 'INVALID_AUTHORIZATION_HEADER')
    }

    const environment = project.environment(getHeader(event, 'x-environment'))
    if (!environment) throw new ApiError(404, 'INVALID_ENVIRONMENT')
    this.environment = environment
    if (!this.token) return

    this.role = project.roles.get(relatedId(this.token, 'role') ?? '')?.attributes
    const isPrimary = environment.id === project.primaryId
    if (!this.token.attributes[api] || !mayEnter(this.role, isPrimary)) throw forbidden()
  }

  has(ability: Ability): boolean {
    if (!this.role) return true
    return Boolean(this.role[ability])
  }

  /** Whether it may do this to the records of a model. */
  may(action: string, typeId: string): boolean {
    if (!this.role) return true
    const applies = (permission: Permission): boolean =>
      this.covers(permission, action) && (permission.item_type ?? typeId) === typeId
    const isGranted = this.role.positive_item_type_permissions.some(applies)
    const isDenied = this.role.negative_item_type_permissions.some(applies)
    return isGranted && !isDenied
  }

  requireAbility(ability: Ability): void {
    if (!this.has(ability)) throw forbidden()
  }

  requireRecordAccess(action: string, typeId: string): void {
    if (!this.may(action, typeId)) throw forbidden()
  }

  requireUploadAccess(action: string): void {
    if (!this.role) return
    const permissions = this.role.positive_upload_permissions
    if (!permissions.some((permission) => this.covers(permission, action))) throw forbidden()
  }

  requireSearchIndexAccess(id: string): void {
    if (!this.role) return
    const permissions = this.role.positive_search_index_permissions
    if (!permissions.some((permission) => (permission.search_index ?? id) === id)) throw forbidden()
  }

  private covers(permission: Permission, action: string): boolean {
    if (permission.environment !== this.environment.id) return false
    return permission.action === action || permission.action === 'all'
  }
}
