import type { Client } from '@datocms/cma-client-node'
import { explainFailure } from '#vetrina/cms/setup/errors'
import { createOnce } from '#vetrina/cms/setup/ids'
import { buildDraft } from './draft'
import type { DraftContext } from './draft'
import type { Ledger } from './ledger'
import type { Group, PlannedRecord } from './plan'
import type { Model } from './project'
import { isAboutContent } from './refusals'

export type WriteResult = { losses: string[] } | { refusal: string }

/** Creates records, and notes each in the ledger. It has no way to change one. */
export class Writer {
  constructor(
    private readonly client: Client,
    private readonly ledger: Ledger,
    private readonly context: DraftContext,
  ) {}

  async write(planned: PlannedRecord): Promise<WriteResult> {
    const { model, recordId, original, versions } = planned.source
    const [locale = ''] = versions.keys()
    try {
      const { fields, losses } = await buildDraft(planned, this.context)
      for (const group of planned.groups) await this.createGroup(group, locale)
      const meta = { created_at: original.publishedAt, first_published_at: original.publishedAt }
      await this.create(model, recordId, { ...fields, meta })
      this.ledger.add({ key: original.id, recordId, losses })
      return { losses }
    } catch (error) {
      if (!isAboutContent(error)) throw error
      return { refusal: explainFailure(error) }
    }
  }

  private async createGroup(group: Group, locale: string): Promise<void> {
    const { model, id, name, slug, bio, exists } = group
    if (exists || this.ledger.entries.has(id)) return
    const fields =
      model === 'author' ? { name, bio: { [locale]: bio || null } } : { name: { [locale]: name } }
    await this.create(model, id, { ...fields, slug: { [locale]: slug } })
    this.ledger.add({ key: id, recordId: id, losses: [] })
  }

  private create(model: Model, id: string, fields: object): Promise<void> {
    const itemType = { type: 'item_type', id: this.context.itemTypeIds[model] } as const
    return createOnce(
      () => this.client.items.create({ id, item_type: itemType, ...fields }),
      () => this.client.items.find(id),
    )
  }
}
