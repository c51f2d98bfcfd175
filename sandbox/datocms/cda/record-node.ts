import { marked } from 'marked'
import type { Environment } from '../environment'
import { allLocalesFieldName, camelCase, localeToEnum, recordTypeName } from '../names'
import { flattenNode, isBlockNode, mapDast, nodesOf } from '../records/dast'
import { emptyValue, fieldPath, linksIn, localesOf } from '../records/field-values'
import { META_FIELDS } from '../records/query'
import type { VisibleRecord } from '../records/query'
import type { Content, Dast, Field, ItemType, Values } from '../types'
import { colorNode } from './colors'
import type { Color } from './colors'
import type { QueryContext } from './context'
import { fileNode } from './files'
import type { FileValue } from './files'
import { localesFor, pickLocale } from './locales'
import type { LocaleArguments, Locales } from './locales'
import { fileTypeName } from './schema/record-types'
import { seoMetaTags, seoNode } from './seo'
import type { SeoValue } from './seo'

interface FieldArguments extends LocaleArguments {
  markdown?: boolean
}

/** A field that is being read. */
interface FieldRead {
  field: Field
  /** Where the value is in its record, as the editor names it: `sections.en.0.heading`. */
  path: string
  locales: Locales
}

/** A model's fields, each under its own GraphQL name and under that for all its locales. */
function fieldsByName(environment: Environment, typeId: string): Map<string, Field> {
  return environment.memoize(`names ${typeId}`, () => {
    const byName = new Map<string, Field>()
    for (const field of environment.fieldsOf(typeId)) {
      byName.set(camelCase(field.attributes.api_key), field)
      byName.set(allLocalesFieldName(field.attributes.api_key), field)
    }
    return byName
  })
}

function camelCaseKeys(object: object): object {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [camelCase(key), value]))
}

/** A record, or a block inside one. Its fields are worked out when they are asked for. */
export class RecordNode {
  readonly __typename: string
  private readonly type: ItemType

  /** For a block, `content` is the block, `record` holds it, and `path` is its place there. */
  constructor(
    private readonly context: QueryContext,
    private readonly record: VisibleRecord,
    private readonly locales: Locales,
    private readonly content: Content = record,
    private readonly path = '',
  ) {
    this.type = context.environment.typeOf(content)
    this.__typename = recordTypeName(this.type)
    context.cacheTags.addRecord(record.item)
  }

  resolve(name: string, args: FieldArguments): unknown {
    const locales = localesFor(this.locales, args)
    const field = fieldsByName(this.context.environment, this.type.id).get(name)
    if (!field) return this.resolveMetaField(name, locales)
    if (name.startsWith('_all')) return this.resolveInAllLocales(field, args)
    return this.resolveField(field, locales, args)
  }

  private get ownLocales(): string[] {
    return localesOf(this.context.environment, this.type.id, this.content.values)
  }

  private resolveMetaField(name: string, locales: Locales): unknown {
    const { context, record } = this
    switch (name) {
      case 'id':
        return this.content.id
      case '_modelApiKey':
        return this.type.attributes.api_key
      case '_editingUrl':
        return context.recordEditingUrl(record.item, this.path)
      case '_seoMetaTags':
        return seoMetaTags(context, record, locales)
      case '_locales':
        return this.ownLocales.map(localeToEnum)
      case 'parent':
        return this.linkedNode(record.item.parentId, locales)
      case 'children':
        return this.childNodes()
      default:
        return META_FIELDS[name]?.(record, context.environment)
    }
  }

  private resolveInAllLocales(field: Field, args: FieldArguments): object[] {
    return this.ownLocales.map((locale) => ({
      locale: localeToEnum(locale),
      value: () => this.resolveField(field, localesFor({ locale, fallbacks: [] }, args), args),
    }))
  }

  private resolveField(field: Field, locales: Locales, args: FieldArguments): unknown {
    const stored = this.content.values[field.id]
    const picked = field.attributes.localized
      ? pickLocale(stored as Values, locales)
      : { locale: undefined, value: stored }
    const value = picked.value ?? emptyValue(field)
    if (value === null) return null

    const prefix = this.path ? `${this.path}.` : ''
    const path = fieldPath(prefix, field, picked.locale)
    return this.present({ field, path, locales }, value, args)
  }

  /** Turns a stored value into what the schema promises for its field. */
  private present(read: FieldRead, value: unknown, args: FieldArguments): unknown {
    switch (read.field.attributes.field_type) {
      case 'string':
        return this.markText(read, value as string)
      case 'text': {
        const text = value as string
        return this.markText(read, args.markdown ? marked.parse(text, { async: false }) : text)
      }
      case 'json':
        return JSON.parse(value as string)
      case 'color':
        return colorNode(value as Color)
      case 'seo':
        return seoNode(this.context, value as SeoValue, read.locales)
      case 'video':
        return camelCaseKeys(value as object)
      case 'file':
        return this.fileNode(read, value as FileValue)
      case 'gallery':
        return (value as FileValue[]).flatMap((file) => this.fileNode(read, file) ?? [])
      case 'link':
        return this.linkedNode(value as string, read.locales)
      case 'links':
        return this.linkedNodes(read, value)
      case 'single_block':
        return this.blockNode(read, value as Content)
      case 'rich_text':
        return (value as Content[]).map((block, index) => this.blockNode(read, block, index))
      case 'structured_text':
        return this.structuredTextNode(read, value as Dast)
      default:
        return value
    }
  }

  private structuredTextNode(read: FieldRead, dast: Dast): object {
    return {
      value: () => this.publicDocument(read, dast),
      blocks: () => this.embeddedBlocks(read, dast, 'block'),
      inlineBlocks: () => this.embeddedBlocks(read, dast, 'inlineBlock'),
      links: () => this.linkedNodes(read, dast),
    }
  }

  /** The document with ids in place of its blocks. Only its last span carries a marker. */
  private publicDocument(read: FieldRead, dast: Dast): Dast {
    const lastSpan = nodesOf(dast).findLast((node) => node.type === 'span' && node.value)
    return mapDast(dast, (node) => {
      if (isBlockNode(node)) return { ...node, item: (node.item as Content).id }
      if (node === lastSpan) return { ...node, value: this.markText(read, node.value ?? '') }
      return node
    })
  }

  /** A block's path has the index of the top-level node that it is, or is inside. */
  private embeddedBlocks(read: FieldRead, dast: Dast, nodeType: string): RecordNode[] {
    const topLevelNodes = dast.document.children ?? []
    return topLevelNodes.flatMap((topLevelNode, index) =>
      flattenNode(topLevelNode)
        .filter((node) => node.type === nodeType)
        .map((node) => this.blockNode(read, node.item as Content, index)),
    )
  }

  /** Adds Content Link's marker, unless the field has it off or must fit a pattern. */
  private markText({ field, path }: FieldRead, text: string): string {
    if (!field.attributes.content_link_enabled || field.attributes.validators.format) return text
    return this.context.withMarker(text, this.context.recordEditingUrl(this.record.item, path))
  }

  private fileNode({ field, path, locales }: FieldRead, file: FileValue): object | null {
    return fileNode(this.context, file, locales, {
      href: this.context.recordEditingUrl(this.record.item, path),
      typeName: fileTypeName(field, this.context.mode.excludeInvalid),
    })
  }

  private blockNode({ path, locales }: FieldRead, block: Content, index?: number): RecordNode {
    const blockPath = index === undefined ? path : `${path}.${index}`
    return new RecordNode(this.context, this.record, locales, block, blockPath)
  }

  private linkedNode(id: string | null, locales: Locales): RecordNode | null {
    const target = this.context.findRecord(id)
    return target ? new RecordNode(this.context, target, locales) : null
  }

  private linkedNodes({ field, locales }: FieldRead, value: unknown): RecordNode[] {
    const ids = [...new Set(linksIn(field, value))]
    return ids.flatMap((id) => this.linkedNode(id, locales) ?? [])
  }

  private childNodes(): RecordNode[] {
    const { context, locales } = this
    const filter = { parent: { eq: this.record.id } }
    const children = context.listRecords(this.type.id, locales.locale, filter, ['position_ASC'])
    return children.map((child) => new RecordNode(context, child, locales))
  }
}
