import GithubSlugger from 'github-slugger'
import type { TadaDocumentNode } from 'gql.tada'
import { blocks as registry } from '#vetrina-blocks'
import type { Fields } from '#vetrina/cms/models/types'
import type { Block, RichText } from '#vetrina/shared/content'
import { withoutMarkers } from '#vetrina/shared/markers'
import { deliveryOptions } from '../content/client'
import { composeBlocks, unprefixed } from '../content/compose'
import { prepareText } from '../content/text/prepare'
import { isVisible } from '../content/visibility'
import { log } from '../log'
import { currentScope } from '../scope'
import type { BlockRecord, BlockTools, TextField } from './define-block'
import { Links } from './links'

const composed = { shoppers: new WeakMap<object, object>(), editors: new WeakMap<object, object>() }

/** The query with every block's fields written out. */
export function withBlocks<Result, Variables>(
  document: TadaDocumentNode<Result, Variables>,
): TadaDocumentNode<Result, Variables> {
  const editing = !!deliveryOptions().baseEditingUrl
  const known = composed[editing ? 'editors' : 'shoppers']
  if (!known.has(document))
    known.set(document, composeBlocks(document, Object.values(registry), editing))
  return known.get(document) as typeof document
}

/** A team may turn Content Link on for a field that code reads. Its markers must change nothing. */
function withCleanValues(record: Record<string, unknown>, fields: Fields): Record<string, unknown> {
  const cleaned = Object.entries(fields).flatMap(([apiKey, { contentLink, blocks, type }]) => {
    const key = apiKey.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())
    const value = record[key]
    if (Array.isArray(value) && Array.isArray(blocks))
      return [
        [
          key,
          value.map((part) =>
            withCleanValues(part, Object.assign({}, ...blocks.map((block) => block.fields))),
          ),
        ],
      ]
    return value && (contentLink === false || type === 'json') ? [[key, withoutMarkers(value)]] : []
  })
  return { ...record, ...Object.fromEntries(cleaned) }
}

/** Resolves the blocks and texts of one page, so that they share their round trips and their anchors. */
export class PageResolver {
  readonly links = new Links()
  private readonly anchors = new GithubSlugger()
  /** The texts so far. They take their anchors in this order, whichever is ready first. */
  private texts: Promise<unknown> = Promise.resolve()

  async sections(records: BlockRecord[] | null | undefined, inText = false): Promise<Block[]> {
    return (await Promise.all((records ?? []).map((record) => this.block(record, inText)))).filter(
      (block) => !!block,
    )
  }

  /** One that is inside another takes no turn, since the outer one is waiting for it. */
  async text(field: TextField | null | undefined, inText = false): Promise<RichText | null> {
    if (!field) return null
    const { value, links = [], blocks = [], inlineBlocks = [] } = field
    const parts = Promise.all([
      Promise.all(links.map((link) => this.links.record(link))),
      this.sections(blocks, true),
      this.sections(inlineBlocks, true),
      inText || this.texts,
    ])
    const received = new Set([...links, ...blocks, ...inlineBlocks].map(({ id }) => id))
    const text = parts.then(([links, blocks, inlineBlocks]) =>
      prepareText(
        value,
        { links: links.filter((link) => !!link), blocks, inlineBlocks, received },
        this.anchors,
      ),
    )
    if (!inText) this.texts = text.catch(() => {})
    return text
  }

  private async block(raw: BlockRecord, inText: boolean): Promise<Block | undefined> {
    const {
      id,
      _modelApiKey: type,
      _editingUrl,
      ...fields
    } = unprefixed(raw) as Record<string, string>
    const { draft, outcome } = currentScope()
    // The editor ignores a click on an address that names no field.
    const identity = {
      id: id!,
      type: type!,
      ...(_editingUrl && {
        editingUrl: _editingUrl.includes('#fieldPath=')
          ? _editingUrl
          : `${_editingUrl.replace(/\/edit$/, '')}/edit#fieldPath=sections`,
      }),
    }
    try {
      const block = registry[type!]
      if (!block) throw new Error(`The site has no folder blocks/${type}.`)
      const { colorScheme, spacing, anchor, visibleFrom, visibleUntil, markets, ...own } = draft
        ? (withCleanValues(fields, block.model.fields) as typeof fields)
        : fields
      if (!isVisible({ visibleFrom, visibleUntil, markets })) return
      if (anchor) this.anchors.slug(anchor)
      let { interactive } = block.model
      const noting = (blocks: Block[]): boolean =>
        (interactive ||= blocks.some((child) => child.interactive))
      const tools: BlockTools = {
        links: this.links,
        sections: (records) =>
          this.sections(records, inText).then((blocks) => (noting(blocks), blocks)),
        text: (field) =>
          this.text(field, inText).then(
            (text) => (noting(text ? [...text.blocks, ...text.inlineBlocks] : []), text),
          ),
      }
      const data = (block.resolve ? await block.resolve(own as never, tools) : own) as
        Block['data'] | null
      const frame = block.model.placement.includes('section')
        ? { scheme: colorScheme || 'light', spacing: spacing || 'medium', anchor: anchor || null }
        : undefined
      return data ? { ...identity, data, frame, ...(interactive && { interactive }) } : undefined
    } catch (err) {
      if (registry[type!]) outcome.degraded = true
      log.warn({ err, block: type, id }, 'A block was left out')
      return draft && { ...identity, data: {}, problem: (err as Error).message }
    }
  }
}
