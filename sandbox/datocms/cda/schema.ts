import { buildSchema, GraphQLError, valueFromASTUntyped } from 'graphql'
import type { GraphQLScalarType, GraphQLSchema } from 'graphql'
import pluralize from 'pluralize'
import type { Environment } from '../environment'
import { camelCase, pascalCase } from '../ids'
import { linkRule, typeIdsIn } from '../records/walk'
import type { Field, ItemType } from '../types'
import { FIXED_TYPES, LOCALE_ARGUMENTS, RECORD_FIELDS } from './fixed-types'

const PLAIN_TYPES: Record<string, string> = {
  string: 'String',
  slug: 'String',
  text: 'String',
  boolean: 'BooleanType',
  integer: 'IntType',
  float: 'FloatType',
  date: 'Date',
  date_time: 'DateTime',
  json: 'JsonField',
  color: 'ColorField',
  lat_lon: 'LatLonField',
  seo: 'SeoField',
  video: 'VideoField',
}
const SORTABLE = ['string', 'integer', 'float', 'date', 'date_time', 'boolean']
const TIME_FILTERS = {
  _createdAt: 'CreatedAt',
  _updatedAt: 'UpdatedAt',
  _publishedAt: 'PublishedAt',
  _firstPublishedAt: 'PublishedAt',
  _publicationScheduledAt: 'PublishedAt',
  _unpublishingScheduledAt: 'PublishedAt',
}
const SCALAR_CHECKS: Record<string, (value: unknown) => boolean> = {
  BooleanType: (value) => typeof value === 'boolean',
  IntType: Number.isInteger,
  FloatType: (value) => typeof value === 'number',
  ItemId: (value) => typeof value === 'string',
  DateTime: (value) => !Number.isNaN(Date.parse(String(value))),
}

const nameOf = (type: ItemType): string => pascalCase(type.attributes.api_key)
export const recordTypeName = (type: ItemType): string => `${nameOf(type)}Record`
export const pluralName = (type: ItemType): string =>
  pascalCase(type.attributes.api_key.replace(/[^_]+$/, (word) => pluralize(word)))
export const enumLocale = (locale: string): string => locale.replaceAll('-', '_')

/** Writes the schema that DatoCMS derives from a project's models. */
class SchemaWriter {
  private readonly definitions = new Set<string>([FIXED_TYPES])

  constructor(
    private readonly environment: Environment,
    private readonly types: ItemType[],
    private readonly excludeInvalid: boolean,
  ) {}

  write(): string {
    this.types.forEach((type) => this.recordType(type))
    const roots = this.types
      .filter((type) => !type.attributes.modular_block)
      .map((type) => this.rootFields(type))
    return [
      ...this.definitions,
      `enum SiteLocale { ${this.environment.locales.map(enumLocale).join(' ')} }`,
      `type Query { _site(${LOCALE_ARGUMENTS}): Site! ${roots.join(' ')} }`,
    ].join('\n')
  }

  private define(kind: string, name: string, body: string): string {
    this.definitions.add(`${kind} ${name} ${body}`)
    return name
  }

  private allowed(rule: Record<string, unknown> | undefined): ItemType[] {
    return this.types.filter((type) => typeIdsIn(rule).includes(type.id))
  }

  private members(unionName: string, rule: Record<string, unknown> | undefined): string {
    const names = this.allowed(rule).map(recordTypeName).sort()
    return names.length > 1
      ? this.define('union', unionName, `= ${names.join(' | ')}`)
      : (names[0] ?? 'String')
  }

  private valueType(owner: ItemType, field: Field): string {
    const { api_key: key, field_type: type, validators } = field.attributes
    const stem = `${nameOf(owner)}Model${pascalCase(key)}`
    const kinds: Record<string, string> = {
      transformable_image: 'ImageFileField',
      video: 'VideoFileField',
    }
    const file =
      (this.excludeInvalid && kinds[String(validators.extension?.predefined_list)]) || 'FileField'
    switch (type) {
      case 'file':
        return file
      case 'gallery':
        return `[${file}!]!`
      case 'boolean':
        return 'BooleanType!'
      case 'link':
        return this.members(`${stem}Field`, linkRule(field))
      case 'links':
        return `[${this.members(`${stem}Field`, linkRule(field))}!]!`
      case 'single_block':
        return this.members(`${stem}Field`, validators.single_block_blocks)
      case 'rich_text':
        return `[${this.members(`${stem}Field`, validators.rich_text_blocks)}!]!`
      case 'structured_text':
        return this.define(
          'type',
          `${stem}Field`,
          `{
        value: JsonField!
        blocks: [${this.members(`${stem}BlocksField`, validators.structured_text_blocks)}!]!
        inlineBlocks: [${this.members(`${stem}InlineBlocksField`, validators.structured_text_inline_blocks)}!]!
        links: [${this.members(`${stem}LinksField`, validators.structured_text_links)}!]!
      }`,
        )
      default:
        return PLAIN_TYPES[type]!
    }
  }

  private recordType(type: ItemType): void {
    const { tree, sortable } = type.attributes
    const name = recordTypeName(type)
    const fields = this.environment.fieldsOf(type.id).map((field) => {
      const { api_key: key, localized, validators, field_type: kind } = field.attributes
      const base = this.valueType(type, field)
      const isCertain = this.excludeInvalid && validators.required && !base.endsWith('!')
      const parameters = [localized && LOCALE_ARGUMENTS, kind === 'text' && 'markdown: Boolean']
        .filter(Boolean)
        .join(', ')
      const own = `${camelCase(key)}${parameters && `(${parameters})`}: ${base}${isCertain ? '!' : ''}`
      if (!localized) return own
      const entry = this.define(
        'type',
        `${base.replace(/\W/g, '')}${base.startsWith('[') ? 'ListList' : ''}${base.endsWith('!') || isCertain ? 'NonNull' : ''}MultiLocaleField`,
        `{ locale: SiteLocale value: ${base}${isCertain ? '!' : ''} }`,
      )
      return `${own} _all${pascalCase(key)}Locales(fallbackLocales: [SiteLocale!]): [${entry}!]`
    })
    const extras = [
      this.isLocalized(type) && '_locales: [SiteLocale!]!',
      (tree || sortable) && 'position: IntType',
      tree && `parent: ${name} children: [${name}!]!`,
    ]
    this.define(
      'type',
      name,
      `implements RecordInterface { ${RECORD_FIELDS} ${[...fields, ...extras].filter(Boolean).join(' ')} }`,
    )
  }

  private isLocalized(type: ItemType): boolean {
    return this.environment.fieldsOf(type.id).some((field) => field.attributes.localized)
  }

  private deepFilter(stem: string, field: Field): string | undefined {
    const { field_type: type, validators } = field.attributes
    const blocks = this.allowed(
      validators.rich_text_blocks ??
        validators.single_block_blocks ??
        validators.structured_text_blocks,
    )
    if (!blocks.length) return
    const input = (name: string, typeOf: (block: ItemType) => string): string =>
      this.define(
        'input',
        stem + name,
        `{ ${blocks.map((block) => `${camelCase(block.attributes.api_key)}: ${typeOf(block)}`).join(' ')} }`,
      )
    const body = `{ any: ${input('BlocksConditions', (block) => this.filterType(block))} containsAny: ${input('BlocksPresence', () => 'BooleanType')} exists: BooleanType }`
    return this.define(
      'input',
      `${stem}Filter`,
      type === 'structured_text'
        ? `{ value: StructuredTextFilter blocks: ${this.define('input', `${stem}BlocksFilter`, body)} }`
        : body,
    )
  }

  private filterType(type: ItemType): string {
    const { tree, sortable, modular_block: isBlock } = type.attributes
    const name = `${nameOf(type)}ModelFilter`
    const fields = this.environment.fieldsOf(type.id).flatMap((field) => {
      const { api_key: key, field_type: kind, deep_filtering_enabled: deep } = field.attributes
      const plain =
        kind === 'rich_text' || kind === 'single_block' ? undefined : `${pascalCase(kind)}Filter`
      const filter =
        (deep &&
          !isBlock &&
          this.deepFilter(`${nameOf(type)}Model${pascalCase(key)}Field`, field)) ||
        plain
      return filter ? `${camelCase(key)}: ${filter}` : []
    })
    const meta = isBlock
      ? []
      : [
          ...Object.entries(TIME_FILTERS).map(([key, filter]) => `${key}: ${filter}Filter`),
          '_status: StatusFilter _isValid: BooleanFilter',
          this.isLocalized(type) && '_locales: LocalesFilter',
          (tree || sortable) && 'position: PositionFilter',
          tree && 'parent: ParentFilter',
        ]
    return this.define(
      'input',
      name,
      `{ id: ItemIdFilter ${[...fields, ...meta].filter(Boolean).join(' ')} AND: [${name}] OR: [${name}] }`,
    )
  }

  private rootFields(type: ItemType): string {
    const { api_key: key, singleton, tree, sortable } = type.attributes
    if (singleton) return `${camelCase(key)}(${LOCALE_ARGUMENTS}): ${recordTypeName(type)}`
    const own = this.environment
      .fieldsOf(type.id)
      .filter((field) => SORTABLE.includes(field.attributes.field_type))
      .map((field) => camelCase(field.attributes.api_key))
    const keys = [
      'id',
      '_status',
      '_isValid',
      ...Object.keys(TIME_FILTERS),
      ...(tree || sortable ? ['position'] : []),
      ...own,
    ]
    const order = this.define(
      'enum',
      `${nameOf(type)}ModelOrderBy`,
      `{ ${keys.map((name) => `${name}_ASC ${name}_DESC`).join(' ')} }`,
    )
    const filter = `filter: ${this.filterType(type)}`
    const common = `${LOCALE_ARGUMENTS}, ${filter}, orderBy: [${order}] = [${tree || sortable ? 'position_ASC' : '_updatedAt_DESC'}]`
    return `${camelCase(key)}(${common}): ${recordTypeName(type)}
      all${pluralName(type)}(${common}, skip: IntType, first: IntType = 20): [${recordTypeName(type)}!]!
      _all${pluralName(type)}Meta(locale: SiteLocale, ${filter}): CollectionMetadata!`
  }
}

/** `types` are those that the token may read. */
export function deliverySchema(
  environment: Environment,
  types: ItemType[],
  excludeInvalid: boolean,
): GraphQLSchema {
  return environment.derive(`schema ${excludeInvalid} ${types.map(({ id }) => id)}`, () => {
    const schema = buildSchema(new SchemaWriter(environment, types, excludeInvalid).write())
    for (const [name, accepts] of Object.entries(SCALAR_CHECKS)) {
      const scalar = schema.getType(name) as GraphQLScalarType
      scalar.parseValue = (value) => {
        if (!accepts(value))
          throw new GraphQLError(`Could not coerce value ${JSON.stringify(value)} to ${name}`)
        return value
      }
      scalar.parseLiteral = (node) => scalar.parseValue(valueFromASTUntyped(node))
    }
    return schema
  })
}
