import { getHeader } from 'h3'
import type { H3Event } from 'h3'
import type { Environment } from './environment'
import { ApiError } from './errors'
import { EDITOR_TOKEN } from './project'
import type { Project } from './project'
import { related } from './types'
import type { AccessToken, Role } from './types'

type Api = 'can_access_cda' | 'can_access_cda_preview' | 'can_access_cma'
export type Ability = Extract<keyof Role['attributes'], `can_${string}`>

const forbidden = (): ApiError => new ApiError(403, 'INSUFFICIENT_PERMISSIONS')

/** Who is calling, in which environment. The full-access token has no row and no role. */
export class Caller {
  readonly secret: string
  readonly environment: Environment
  readonly token?: AccessToken
  private readonly role?: Role['attributes']

  constructor(event: H3Event, project: Project, api: Api) {
    this.secret = getHeader(event, 'authorization')?.replace(/^Bearer /, '') ?? ''
    this.token = project.tokens.all().find(({ attributes }) => attributes.token === this.secret)
    if (
      !this.token &&
      ![project.fullAccessToken, project.context.token(EDITOR_TOKEN)].includes(this.secret)
    )
      throw new ApiError(401, 'INVALID_AUTHORIZATION_HEADER')
    const environment = project.environment(getHeader(event, 'x-environment'))
    if (!environment) throw new ApiError(404, 'INVALID_ENVIRONMENT')
    this.environment = environment
    if (!this.token) return
    this.role = project.roles.get(related(this.token, 'role') ?? '')?.attributes
    const reach = ['all', environment.id === project.primaryId ? 'primary_only' : 'sandbox_only']
    if (!this.token.attributes[api] || !reach.includes(this.role?.environments_access ?? ''))
      throw forbidden()
  }

  has(ability: Ability): boolean {
    return !this.role || !!this.role[ability]
  }

  need(ability: Ability): void {
    if (!this.has(ability)) throw forbidden()
  }

  may(action: string, typeId: string): boolean {
    const covers = (rule: {
      action: string
      environment: string
      item_type?: string | null
    }): boolean =>
      rule.environment === this.environment.id &&
      [action, 'all'].includes(rule.action) &&
      (rule.item_type ?? typeId) === typeId
    return (
      !this.role ||
      (this.role.positive_item_type_permissions.some(covers) &&
        !this.role.negative_item_type_permissions.some(covers))
    )
  }

  needRecord(action: string, typeId: string): void {
    if (!this.may(action, typeId)) throw forbidden()
  }

  needUpload(action: string): void {
    if (
      this.role &&
      !this.role.positive_upload_permissions.some(
        (rule) => rule.environment === this.environment.id && [action, 'all'].includes(rule.action),
      )
    )
      throw forbidden()
  }

  needSearchIndex(id: string): void {
    if (
      this.role &&
      !this.role.positive_search_index_permissions.some((rule) => (rule.search_index ?? id) === id)
    )
      throw forbidden()
  }
}
