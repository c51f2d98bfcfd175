import { GraphQLError } from 'graphql'
import { marked } from 'marked'
import { camelCase, pascalCase } from '../ids'
import { META, RecordQuery } from '../records/query'
import type { Filter, Seen } from '../records/query'
import {
  blocksIn,
  emptyValue,
  isBlockNode,
  linksIn,
  localesOf,
  mapDast,
  nodesOf,
} from '../records/walk'
import type { Content, Dast, Field, ItemType, Values } from '../types'
import { colorNode, fileNode } from './files'
import type { FileValue } from './files'
import { localesFor, pickLocale } from './reader'
import type { LocaleArguments, Locales, Reader } from './reader'
import { enumLocale, pluralName, recordTypeName } from './schema'
import { seoMetaTags, seoNode, siteNode } from './seo'
import type { SeoValue } from './seo'

const MAX_PAGE_SIZE = 500
const FILE_TYPES: Record<string, string> = {
  transformable_image: 'ImageFileField',
  video: 'VideoFileField',
}

type Arguments = LocaleArguments & { markdown?: boolean }
interface ListArguments extends LocaleArguments {
  filter?: Filter | null
  orderBy?: string[] | null
  first?: number
  skip?: number | null
}

/** A record, or a block inside one. Its fields are worked out when they are asked for. */
export class RecordNode {
  readonly __typename: string
  private readonly type: ItemType

  constructor(
    private readonly reader: Reader,
    private readonly record: Seen,
    private readonly locales: Locales,
    private readonly content: Content = record,
    private readonly path = '',
  ) {
    this.type = reader.environment.itemTypes.get(content.typeId)!
    this.__typename = recordTypeName(this.type)
    reader.readings.record(record.item)
  }

  resolve(name: string, args: Arguments): unknown {
    const { reader, record, content } = this
    const { environment } = reader
    const locales = localesFor(this.locales, args)
    const field = environment
      .derive(
        `names ${content.typeId}`,
        () =>
          new Map(
            environment.fieldsOf(content.typeId).flatMap((field) => [
              [camelCase(field.attributes.api_key), field],
              [`_all${pascalCase(field.attributes.api_key)}Locales`, field],
            ]),
          ),
      )
      .get(name)
    if (field && name.startsWith('_all'))
      return localesOf(environment, content).map((locale) => ({
        locale: enumLocale(locale),
        value: () => this.value(field, localesFor({ locale, fallbacks: [] }, args), args),
      }))
    if (field) return this.value(field, locales, args)
    switch (name) {
      case 'id':
        return content.id
      case '_modelApiKey':
        return this.type.attributes.api_key
      case '_editingUrl':
        return reader.fieldUrl(record.item, this.path.slice(0, -1))
      case '_seoMetaTags':
        return seoMetaTags(reader, record, locales)
      case '_locales':
        return localesOf(environment, content).map(enumLocale)
      case 'parent':
        return this.link(record.item.parentId, locales)
      case 'children':
        return listRecords(reader, this.type, this.locales, {
          filter: { parent: { eq: record.id } },
          orderBy: ['position_ASC'],
        }).map((child) => new RecordNode(reader, child, locales))
      default:
        return META[name]!(record, environment)
    }
  }

  private link(id: string | null, locales: Locales): RecordNode | null {
    const target = this.reader.linked(id)
    return target ? new RecordNode(this.reader, target, locales) : null
  }

  private value(field: Field, locales: Locales, { markdown }: Arguments): unknown {
    const { reader, record } = this
    const {
      api_key: key,
      field_type: type,
      localized,
      validators,
      content_link_enabled: linksContent,
    } = field.attributes
    const stored = this.content.values[field.id]
    const picked = localized
      ? pickLocale(stored as Values, locales)
      : { locale: undefined, value: stored }
    const value = picked.value ?? emptyValue(field)
    if (value === null) return type === 'string' && !localized && !validators.enum ? '' : null
    const path = `${this.path}${key}${picked.locale ? `.${picked.locale}` : ''}`
    const href = reader.fieldUrl(record.item, path)
    const mark = (text: string): string =>
      linksContent && !validators.format ? reader.marked(text, href) : text
    const block = (content: Content, at: string): RecordNode =>
      new RecordNode(reader, record, locales, content, `${path}${at}.`)
    const links = (): RecordNode[] =>
      [...new Set(linksIn(field, value))].flatMap((id) => this.link(id, locales) ?? [])
    const file = (entry: unknown): object | null =>
      fileNode(
        reader,
        entry as FileValue,
        locales,
        href,
        (reader.mode.excludeInvalid && FILE_TYPES[String(validators.extension?.predefined_list)]) ||
          undefined,
      )
    switch (type) {
      case 'string':
        return mark(value as string)
      case 'text':
        return mark(markdown ? marked.parse(value as string, { async: false }) : (value as string))
      case 'json':
        return JSON.parse(value as string)
      case 'color':
        return colorNode(value as Parameters<typeof colorNode>[0])
      case 'seo':
        return seoNode(reader, value as SeoValue, locales)
      case 'video':
        return Object.fromEntries(
          Object.entries(value as object).map(([name, part]) => [camelCase(name), part]),
        )
      case 'file':
        return file(value)
      case 'gallery':
        return (value as unknown[]).flatMap((entry) => file(entry) ?? [])
      case 'link':
        return links()[0] ?? null
      case 'links':
        return links()
      case 'single_block':
        return block(value as Content, '')
      case 'rich_text':
        return blocksIn(field, value).map((content, index) => block(content, `.${index}`))
      case 'structured_text': {
        const lastSpan = nodesOf(value).findLast((node) => node.type === 'span' && node.value)
        const top = (value as Dast).document.children ?? []
        return {
          value: () =>
            mapDast(value as Dast, (node) =>
              isBlockNode(node)
                ? { ...node, item: (node.item as Content).id }
                : node === lastSpan
                  ? { ...node, value: mark(node.value!) }
                  : node,
            ),
          blocks: () =>
            top.flatMap((node, index) =>
              node.type === 'block' ? block(node.item as Content, `.${index}`) : [],
            ),
          inlineBlocks: () =>
            top.flatMap((parent, index) =>
              nodesOf({ document: parent })
                .filter((node) => node.type === 'inlineBlock')
                .map((node) => block(node.item as Content, `.${index}`)),
            ),
          links,
        }
      }
      default:
        return value
    }
  }
}

function listRecords(
  reader: Reader,
  type: ItemType,
  { locale }: Locales,
  { filter, orderBy }: ListArguments,
): Seen[] {
  const query = new RecordQuery(reader.environment, type.id, locale)
  const real = JSON.parse(JSON.stringify(filter ?? {}), (key, value) =>
    key === '_locales' ? JSON.parse(JSON.stringify(value).replaceAll('_', '-')) : value,
  )
  const records = query.run(
    reader.environment.itemsOf(type.id).flatMap((item) => reader.see(item) ?? []),
    real,
    orderBy ?? [],
  )
  reader.readings.list(type.id, [...query.used])
  return records
}

export function queryFields(reader: Reader): Record<string, unknown> {
  const localesOfRoot = (args: LocaleArguments): Locales =>
    localesFor({ locale: reader.environment.locales[0]!, fallbacks: [] }, args)
  const roots = reader.environment.itemTypes
    .all()
    .filter((type) => !type.attributes.modular_block)
    .flatMap((type) => {
      const page = ({ first = 1, skip, ...args }: ListArguments): RecordNode[] => {
        if (first > MAX_PAGE_SIZE || first < 0)
          throw new GraphQLError(`first must be between 0 and ${MAX_PAGE_SIZE}.`)
        return listRecords(reader, type, localesOfRoot(args), args)
          .slice(skip ?? 0, (skip ?? 0) + first)
          .map((record) => new RecordNode(reader, record, localesOfRoot(args)))
      }
      return [
        [camelCase(type.attributes.api_key), (args: ListArguments) => page(args)[0] ?? null],
        [`all${pluralName(type)}`, page],
        [
          `_all${pluralName(type)}Meta`,
          (args: ListArguments) => ({
            count: listRecords(reader, type, localesOfRoot(args), args).length,
          }),
        ],
      ]
    })
  return {
    ...Object.fromEntries(roots),
    _site: (args: LocaleArguments) => siteNode(reader, localesOfRoot(args)),
  }
}
