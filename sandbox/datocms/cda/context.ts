import { vercelStegaEncode } from '@vercel/stega'
import type { Environment } from '../environment'
import type { Project } from '../project'
import type { Filter } from '../records/filters'
import { inVersion, RecordQuery } from '../records/query'
import type { VisibleRecord } from '../records/query'
import { TagCollector } from '../tags'
import type { Item, Upload } from '../types'
import type { Mode } from './request'

/** One run of a query. Content is read through it, so that it gathers the cache tags. */
export class QueryContext {
  readonly cacheTags = new TagCollector()

  constructor(
    readonly project: Project,
    readonly environment: Environment,
    readonly mode: Mode,
  ) {}

  /** A record that is hidden now is tagged too, since publishing it changes the result. */
  findRecord(id: string | null): VisibleRecord | undefined {
    const item = this.environment.items.get(id ?? '')
    if (!item) return undefined
    this.cacheTags.addRecord(item)
    return this.visibleVersion(item)
  }

  listRecords(typeId: string, locale: string, filter: Filter, orderBy: string[]): VisibleRecord[] {
    const items = this.environment.itemsOf(typeId)
    const visible = items.flatMap((item) => this.visibleVersion(item) ?? [])
    const query = new RecordQuery(this.environment, typeId, locale)
    const records = query.run(visible, filter, orderBy)
    this.cacheTags.addList(typeId, query.dependencies)
    return records
  }

  findUpload(id: string | null | undefined): Upload | undefined {
    const upload = this.environment.uploads.get(id ?? '')
    if (upload) this.cacheTags.addUpload(upload.id)
    return upload
  }

  /** An address in the editor, or null when the request names no editor. */
  editingUrl(path: string): string | null {
    const { editingUrl } = this.mode
    if (!editingUrl) return null
    if (this.environment.id === this.project.primaryId) return editingUrl + path
    return `${editingUrl}/environments/${this.environment.id}${path}`
  }

  /** The address that opens a record in the editor, at one of its fields if a path is given. */
  recordEditingUrl({ id, typeId }: Item, fieldPath: string): string | null {
    const fragment = fieldPath ? `#fieldPath=${fieldPath}` : ''
    return this.editingUrl(`/editor/item_types/${typeId}/items/${id}/edit${fragment}`)
  }

  /** The text, followed by the invisible address of its field when Content Link is on. */
  withMarker(text: string, href: string | null): string {
    if (!this.mode.stega || !text || !href) return text
    return text + vercelStegaEncode({ origin: 'datocms.com', href })
  }

  private visibleVersion(item: Item): VisibleRecord | undefined {
    const version = this.mode.drafts ? item.current : item.published
    if (!version) return undefined
    if (this.mode.excludeInvalid && !version.valid) return undefined
    return inVersion(item, version)
  }
}
