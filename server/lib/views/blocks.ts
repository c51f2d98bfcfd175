import GithubSlugger from 'github-slugger'
import { blocks as registry } from '#vetrina-blocks'
import type { Extension } from '#vetrina/cms/models/extension'
import type { Fields, ModelDefinition } from '#vetrina/cms/models/types'
import type { Block, Frame, RichText } from '#vetrina/shared/content'
import { withCleanValues } from '../content/clean-values'
import { content } from '../content/client'
import { readAliases } from '../content/compose'
import type { BlockSource } from '../content/compose'
import { withPictureMarkers } from '../content/picture-markers'
import { includedSectionsQuery } from '../content/included'
import { writtenOnce } from '../content/records'
import { prepareText } from '../content/text/prepare'
import { isVisible } from '../content/visibility'
import { withBlocks } from '../content/with-blocks'
import { optional } from '../failures'
import { log } from '../log'
import { currentScope } from '../scope'
import { backdropOf } from './backdrop'
import type { BlockRecord, BlockTools, ProductContext, Resolver, TextField } from './define-block'
import { frameOf, separateFields } from './frames'
import { anchorsOfHosts, hasInclusions, withHosts, withInclusions } from './inclusions'
import type { PlacedRecord } from './inclusions'
import { Links } from './links'

export { withBlocks }

type FieldValues = Record<string, unknown>
type Identity = Pick<Block, 'id' | 'type' | 'editingUrl'>

let resolvers: Record<string, Resolver> | undefined

/** Resolvers import the kit, which exports this file, so a static import would be a cycle. */
async function loadResolvers(): Promise<void> {
  const loaded = await import('#vetrina-block-resolvers')
  resolvers = loaded.resolvers
}

function identityOf(record: BlockRecord & { _editingUrl?: string }): Identity {
  const { id, _modelApiKey: type, _editingUrl: url } = record
  if (!url) return { id, type }
  if (url.includes('#fieldPath=')) return { id, type, editingUrl: url }
  // The editor ignores a click on an address that names no field.
  return { id, type, editingUrl: `${url.replace(/\/edit$/, '')}/edit#fieldPath=sections` }
}

function forEditing(values: FieldValues, fields: Fields): FieldValues {
  return withPictureMarkers(withCleanValues(values, fields), fields)
}

/** The sections of a shared section, or null if it is not published. */
export async function readIncludedSections(
  model: ModelDefinition,
  id: string,
): Promise<BlockRecord[] | null> {
  type Result = { record: { sections: BlockRecord[] } | null }
  const query = writtenOnce<Result>('included', model, () => includedSectionsQuery(model))
  const { record } = await content(withBlocks(query), { id })
  return record && record.sections
}

/** What one extension adds. If its resolver fails, the page or block does without it. */
export function resolveExtension(
  { fields, resolve }: Extension,
  values: FieldValues,
  tools: BlockTools,
): Promise<unknown> {
  const record = currentScope().draft ? withCleanValues(values, fields) : values
  if (!resolve) return Promise.resolve(record)
  return optional("an extension's resolver", async () => resolve(record as never, tools), {})
}

/** Resolves the blocks and texts of one page, so that they share round trips and anchors. */
export class PageResolver {
  readonly links = new Links()
  private readonly anchors = new GithubSlugger()
  /** Texts take their anchors in the order of the page, whichever is ready first. */
  private earlierTexts: Promise<unknown> = Promise.resolve()

  /** `subject` is given on a product's page, and every resolver there gets it. */
  constructor(private readonly subject?: ProductContext) {}

  /** `outer` is the frame of a block that passes its own on to these. */
  async sections(
    records: BlockRecord[] | null | undefined,
    inText = false,
    outer?: Frame,
  ): Promise<Block[]> {
    if (!records?.length) return []
    // Only the first call waits, so nested blocks still ask in their parent's round trip.
    if (!resolvers) await loadResolvers()
    const placed = hasInclusions(records)
      ? await withInclusions(records, readIncludedSections)
      : records.map((record) => ({ record, hosts: [] }))
    for (const anchor of anchorsOfHosts(placed)) this.anchors.slug(anchor)
    const blocks = await Promise.all(placed.map((entry) => this.block(entry, inText, outer)))
    return withHosts(blocks, placed)
  }

  /** A text inside another does not wait for its turn, since the outer one is waiting for it. */
  async text(field: TextField | null | undefined, inText = false): Promise<RichText | null> {
    if (!field) return null
    if (inText) return this.resolveText(field)
    const text = this.resolveText(field, this.earlierTexts)
    this.earlierTexts = text.catch(() => {})
    return text
  }

  /** What a resolver gets. `onNested` hears of the blocks that it resolves inside itself. */
  tools(inText = false, onNested?: (blocks: Block[]) => void, outer?: Frame): BlockTools {
    return {
      ...this.subject,
      links: this.links,
      sections: async (records) => {
        const blocks = await this.sections(records, inText, outer)
        onNested?.(blocks)
        return blocks
      },
      text: async (field) => {
        const text = await this.text(field, inText)
        if (text) onNested?.([...text.blocks, ...text.inlineBlocks])
        return text
      },
    }
  }

  private async resolveText(field: TextField, turn?: Promise<unknown>): Promise<RichText | null> {
    const given = { links: [], blocks: [], inlineBlocks: [], ...field }
    const [linked, blocks, inlineBlocks] = await Promise.all([
      Promise.all(given.links.map((link) => this.links.record(link))),
      this.sections(given.blocks, true),
      this.sections(given.inlineBlocks, true),
    ])
    await turn

    const links = linked.filter((link) => !!link)
    const received = new Set(
      [...given.links, ...given.blocks, ...given.inlineBlocks].map(({ id }) => id),
    )
    return prepareText(field.value, { links, blocks, inlineBlocks, received }, this.anchors)
  }

  /** A block that fails is left out for shoppers. Editors see the reason in its place. */
  private async block(
    { record, hosts, problem }: PlacedRecord,
    inText: boolean,
    outer?: Frame,
  ): Promise<Block | undefined> {
    const { draft, outcome } = currentScope()
    const identity = identityOf(record)
    if (problem) return draft ? { ...identity, data: {}, problem } : undefined

    const source = registry[identity.type]
    try {
      if (!source) throw new Error(`The site has no folder blocks/${identity.type}.`)
      return await this.resolveBlock(source, record, inText, hosts.at(-1)?.frame ?? outer)
    } catch (err) {
      // Trying again will not bring an unknown block, so that page may be kept as usual.
      if (source) outcome.degraded = true
      log.warn({ err, block: identity.type, id: identity.id }, 'A block was left out')
      return draft ? { ...identity, data: {}, problem: (err as Error).message } : undefined
    }
  }

  private async resolveBlock(
    { model, extensions }: BlockSource,
    record: BlockRecord,
    inText: boolean,
    outer: Frame | undefined,
  ): Promise<Block | undefined> {
    const values = readAliases(record)
    const own = currentScope().draft ? forEditing(values.own, model.fields) : values.own
    const { fields, frame } = separateFields(own, model)
    if (!isVisible(frame)) return
    // Takes the anchor, so that no heading gets the same one.
    if (frame.anchor) this.anchors.slug(frame.anchor)

    const nested: Block[] = []
    const ownFrame = frameOf(frame, outer)
    const passedOn = model.passesFrameOn ? ownFrame : undefined
    const tools = this.tools(inText, (blocks) => nested.push(...blocks), passedOn)
    const backdrop = backdropOf(frame)
    const resolve = resolvers?.[model.apiKey]
    const [data, ...additions] = await Promise.all([
      resolve ? resolve(fields as never, { ...tools, backdrop }) : fields,
      ...extensions.map((extension, index) =>
        resolveExtension(extension, values.extensions[index] ?? {}, tools),
      ),
    ])
    if (!data) return

    const block: Block = { ...identityOf(record), data: Object.assign({}, data, ...additions) }
    if (model.placement.includes('section')) block.frame = ownFrame
    if (model.role) block.role = model.role
    if (block.frame && backdrop && !block.data.bleed) block.frame.backdrop = backdrop
    if (backdrop?.video) block.interactive = true
    if (model.interactive || nested.some((child) => child.interactive)) block.interactive = true
    return block
  }
}
