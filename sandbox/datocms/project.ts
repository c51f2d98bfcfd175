import { join } from 'node:path'
import { Journal } from '../core/journal'
import type { Table } from '../core/journal'
import { getOrCreate } from '../core/maps'
import type { SandboxContext } from '../core/service'
import { Environment, ENVIRONMENT_TABLES } from './environment'
import { Events } from './events'
import type { AccessToken, Role, SearchIndex, Webhook } from './types'

const STATE_VERSION = 1
const SITE_ID = '1'
/** Names the token of the studio's one editor, who may do everything. */
export const EDITOR_TOKEN = 'datocms-editor'

export interface EnvironmentRow {
  id: string
  createdAt: string
  forkedFrom: string | null
}

/** One DatoCMS project: its environments, and what they share. */
export class Project {
  readonly folder: string
  readonly journal: Journal
  readonly events: Events
  readonly environmentRows: Table<EnvironmentRow>
  readonly roles: Table<Role>
  readonly tokens: Table<AccessToken>
  readonly webhooks: Table<Webhook>
  readonly searchIndexes: Table<SearchIndex>
  private readonly properties: Table<string>
  private readonly opened = new Map<string, Environment>()

  constructor(readonly context: SandboxContext) {
    this.folder = join(context.stateDir, 'datocms')
    this.journal = new Journal(join(this.folder, 'project.jsonl'), STATE_VERSION)
    this.environmentRows = this.journal.table('environment')
    this.roles = this.journal.table('role')
    this.tokens = this.journal.table('access_token')
    this.webhooks = this.journal.table('webhook')
    this.searchIndexes = this.journal.table('search_index')
    this.properties = this.journal.table('project')
    this.events = new Events(this)
    if (!this.properties.get('primary')) this.createMainEnvironment()
  }

  get fullAccessToken(): string {
    return this.context.token('datocms-full-access')
  }

  get primaryId(): string {
    return this.properties.get('primary')!
  }

  promote(id: string): void {
    this.properties.set('primary', id)
  }

  environment(id = this.primaryId): Environment | undefined {
    return this.environmentRows.get(id) ? this.open(id) : undefined
  }

  environments(): Environment[] {
    return this.environmentRows.all().map(({ id }) => this.open(id))
  }

  /** The environment's own row is written last, so a fork that was cut short does not exist. */
  fork(source: Environment, id: string): EnvironmentRow {
    this.destroy(id)
    for (const name of ENVIRONMENT_TABLES) {
      const copy = this.open(id).table(name)
      for (const row of source.table(name).all()) copy.set(row.id, row)
    }
    // Opening it afresh indexes the records that were copied.
    this.opened.delete(id)
    return this.environmentRows.set(id, {
      id,
      createdAt: new Date().toISOString(),
      forkedFrom: source.id,
    })
  }

  destroy(id: string): void {
    this.environmentRows.delete(id)
    for (const name of ENVIRONMENT_TABLES) {
      const table = this.open(id).table(name)
      for (const row of table.all()) table.delete(row.id)
    }
    this.opened.delete(id)
  }

  private open(id: string): Environment {
    return getOrCreate(this.opened, id, () => new Environment(id, this.journal))
  }

  private createMainEnvironment(): void {
    const attributes = {
      name: 'Sandbox project',
      locales: ['en'],
      timezone: 'UTC',
      favicon: null,
      global_seo: null,
      no_index: false,
      internal_domain: null,
    }
    this.open('main').sites.set(SITE_ID, {
      type: 'site',
      id: SITE_ID,
      attributes,
      relationships: {},
    })
    this.environmentRows.set('main', {
      id: 'main',
      createdAt: new Date().toISOString(),
      forkedFrom: null,
    })
    this.promote('main')
  }
}
