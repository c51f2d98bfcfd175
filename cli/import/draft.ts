import { buildBlockRecord } from '@datocms/cma-client-node'
import type { WholeWriting } from '#vetrina/server/lib/commerce/whole-writings'
import { dayIn } from '#vetrina/shared/dates'
import { convertHtml } from './html/convert'
import type { Embed, ExternalVideoEmbed, FileEmbed } from './html/embeds'
import type { PlannedRecord } from './plan'
import type { ItemTypeKey, Project } from './project'
import type { Upload } from './uploads'

/** DatoCMS's limits on one record, across its locales. */
const MOST_BLOCKS = 500
const MOST_KILOBYTES = 300
const LONGEST_QUOTED_URL = 200
/** The SEO field takes no longer title or description, whatever its validators are. */
const LONGEST_SEO_TEXT = 320
/** A frame does not tell a video's size, and the block always shows this shape. */
const VIDEO_SIZE = { width: 1280, height: 720 }

export interface DraftContext {
  itemTypeIds: Project['itemTypeIds']
  storeUrl: string
  /** In which an article's day is reckoned. */
  timeZone: string
  rewriteLink: (href: string) => string
  upload: Upload
}

export interface Draft {
  fields: Record<string, unknown>
  blockCount: number
  losses: string[]
}

function externalVideoValue({ provider, id, url, label }: ExternalVideoEmbed): object {
  const thumbnail = provider === 'youtube' ? `https://i.ytimg.com/vi/${id}/hqdefault.jpg` : ''
  return { provider, provider_uid: id, url, title: label, thumbnail_url: thumbnail, ...VIDEO_SIZE }
}

/** What stands in for a file that could not be copied: its words, and a link if it can have one. */
function standIn({ url, label, caption }: FileEmbed): object[] {
  const words = [label, caption].filter(Boolean).join(' – ')
  const span = { type: 'span', value: words || url }
  if (/^https?:/.test(url)) {
    return [{ type: 'paragraph', children: [{ type: 'link', url, children: [span] }] }]
  }
  return words ? [{ type: 'paragraph', children: [span] }] : []
}

class DraftBuilder {
  private blockCount = 0
  private readonly losses: Set<string>

  constructor(
    private readonly planned: PlannedRecord,
    private readonly context: DraftContext,
  ) {
    this.losses = new Set(planned.losses)
  }

  async build(): Promise<Draft> {
    const { source, slugs } = this.planned
    const ownFields = source.model === 'page' ? await this.pageFields() : await this.articleFields()
    const fields = {
      title: await this.localized(({ title }) => title),
      slug: slugs,
      seo: await this.localized((writing) => this.seo(writing)),
      ...ownFields,
    }
    return { fields, blockCount: this.blockCount, losses: [...this.losses] }
  }

  private async localized(read: (writing: WholeWriting) => unknown): Promise<object> {
    const values: Record<string, unknown> = {}
    for (const [locale, writing] of this.planned.source.versions)
      values[locale] = await read(writing)
    return values
  }

  private seo({ seo }: WholeWriting): object | null {
    if (!seo?.title && !seo?.description) return null
    return {
      title: this.seoText('title', seo.title),
      description: this.seoText('description', seo.description),
    }
  }

  private seoText(noun: string, text: string | null): string | null {
    const characters = [...(text ?? '')]
    if (characters.length <= LONGEST_SEO_TEXT) return text
    this.losses.add(`Its search ${noun} was cut to ${LONGEST_SEO_TEXT} characters.`)
    return characters.slice(0, LONGEST_SEO_TEXT).join('')
  }

  private async pageFields(): Promise<object> {
    const sections = await this.localized(async ({ html }) => {
      const body = await this.structuredText(html)
      return body ? [this.block('prose', { body })] : []
    })
    return { sections }
  }

  private async articleFields(): Promise<object> {
    const { source, groups } = this.planned
    return {
      excerpt: await this.localized(({ excerpt }) => excerpt || null),
      body: await this.localized(({ html }) => this.structuredText(html)),
      cover: await this.cover(source.original),
      author: groups.find(({ model }) => model === 'author')?.id ?? null,
      topics: groups.filter(({ model }) => model === 'topic').map(({ id }) => id),
      published_on: dayIn(source.original.publishedAt, this.context.timeZone),
    }
  }

  private async cover({ image }: WholeWriting): Promise<object | null> {
    if (!image) return null
    return this.file({ kind: 'picture', url: image.url, label: image.altText ?? '', caption: '' })
  }

  private async structuredText(html: string): Promise<object | null> {
    const { storeUrl, rewriteLink } = this.context
    const baseUrl = new URL(this.planned.source.path, storeUrl).href
    const { document, embeds, losses } = await convertHtml(html, { baseUrl, rewriteLink })
    for (const loss of losses) this.losses.add(loss)

    const children: object[] = []
    for (const node of document?.document.children ?? []) {
      const embed = node.type === 'block' ? embeds[Number(node.item)] : undefined
      const nodes = embed ? await this.nodesFor(embed) : [node]
      children.push(...nodes)
    }
    return children.length ? { schema: 'dast', document: { type: 'root', children } } : null
  }

  private async nodesFor(embed: Embed): Promise<object[]> {
    const caption = embed.caption || null
    if (embed.kind === 'table') {
      return [this.blockNode('table', { caption, header: embed.header || null, rows: embed.rows })]
    }
    const title = embed.label || null
    if (embed.kind === 'external video') {
      return [
        this.blockNode('video', { title, caption, external_video: externalVideoValue(embed) }),
      ]
    }

    const file = await this.file(embed)
    if (!file) return standIn(embed)
    if (embed.kind === 'video') return [this.blockNode('video', { title, caption, upload: file })]
    return [this.blockNode('picture', { picture: file, caption })]
  }

  private async file(embed: FileEmbed): Promise<object | null> {
    const result = await this.context.upload(embed)
    if ('id' in result) return { upload_id: result.id, alt: embed.label || null }
    const address = embed.url.slice(0, LONGEST_QUOTED_URL)
    this.losses.add(`The ${embed.kind} ${address} was not copied: ${result.failure}.`)
    return null
  }

  private block(key: ItemTypeKey, fields: object): object {
    this.blockCount++
    const itemType = { type: 'item_type', id: this.context.itemTypeIds[key] } as const
    return buildBlockRecord({ item_type: itemType, ...fields })
  }

  private blockNode(key: ItemTypeKey, fields: object): object {
    return { type: 'block', item: this.block(key, fields) }
  }
}

/** The fields of a page's or an article's record. It uploads the files that they name. */
export function buildDraft(planned: PlannedRecord, context: DraftContext): Promise<Draft> {
  return new DraftBuilder(planned, context).build()
}

/** Why DatoCMS would refuse the record for its size, if it would. */
export function exceededLimit({ fields, blockCount }: Draft): string | undefined {
  const remedy = 'in one record, across its locales. Split it in Shopify, and import again.'
  if (blockCount > MOST_BLOCKS) {
    return `It needs ${blockCount} blocks, and DatoCMS allows ${MOST_BLOCKS} ${remedy}`
  }
  const kilobytes = Math.ceil(Buffer.byteLength(JSON.stringify(fields)) / 1024)
  if (kilobytes > MOST_KILOBYTES) {
    return `It needs ${kilobytes} KB, and DatoCMS allows ${MOST_KILOBYTES} KB ${remedy}`
  }
}
