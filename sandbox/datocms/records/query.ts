import type { Environment } from '../environment'
import { camelCase } from '../names'
import type { Content, Field, Item, Values, Version } from '../types'
import { plainTextOf } from './dast'
import { blocksIn, emptyValue, holdsFiles, localesOf, uploadIdsIn } from './field-values'
import { allOf, compileConditions, compileFilter, sortRows } from './filters'
import type { Conditions, Filter, Predicate } from './filters'
import { statusOf } from './serialize'

/** A record in the version that a caller sees. */
export interface VisibleRecord extends Content {
  item: Item
  version: Version
}

export function inVersion(item: Item, version: Version): VisibleRecord {
  return { id: item.id, typeId: item.typeId, values: version.values, item, version }
}

type MetaField = (record: VisibleRecord, environment: Environment) => unknown

/** What every record has besides its model's fields. */
export const META_FIELDS: Record<string, MetaField> = {
  id: ({ id }) => id,
  parent: ({ item }) => item.parentId,
  position: ({ item }) => item.position,
  _createdAt: ({ item }) => item.createdAt,
  _updatedAt: ({ version }) => version.at,
  _publishedAt: ({ item }) => item.published?.at ?? null,
  _firstPublishedAt: ({ item }) => item.firstPublishedAt,
  _publicationScheduledAt: ({ item }) => item.publishAt?.time ?? null,
  _unpublishingScheduledAt: ({ item }) => item.unpublishAt?.time ?? null,
  _status: ({ item }) => statusOf(item),
  _isValid: ({ version }) => version.valid,
  _locales: ({ typeId, values }, environment) => localesOf(environment, typeId, values),
}

/** These change only when a record joins a list, leaves it or moves in it. */
const MEMBERSHIP_FIELDS = ['id', 'parent', 'position', '_createdAt', '_firstPublishedAt']

function valueIn(field: Field, values: Values, locale: string): unknown {
  const stored = values[field.id]
  const value = field.attributes.localized ? (stored as Values | undefined)?.[locale] : stored
  return value ?? emptyValue(field)
}

/** What an operator is applied to: the words of Structured Text, and the ids of files. */
function comparableValue(field: Field, value: unknown): unknown {
  if (field.attributes.field_type === 'structured_text') return value && plainTextOf(value)
  if (holdsFiles(field)) return uploadIdsIn(value)
  return value
}

/**
 * Filters and sorts one model's records, for both APIs. Names are in camel case, and an unknown one
 * is a `RangeError`.
 */
export class RecordQuery {
  /** What the result depends on, for its cache tags: the ids of fields, and `meta`. */
  readonly dependencies = new Set<string>()

  constructor(
    private readonly environment: Environment,
    private readonly typeId: string,
    private readonly locale: string,
  ) {}

  run(records: VisibleRecord[], filter: Filter, orderBy: string[]): VisibleRecord[] {
    const matching = records.filter(this.compile(this.typeId, filter))
    return sortRows<VisibleRecord>(matching, orderBy, (name) => this.getterFor(this.typeId, name))
  }

  private findField(typeId: string, name: string): Field | undefined {
    const fields = this.environment.fieldsOf(typeId)
    return fields.find((field) => camelCase(field.attributes.api_key) === name)
  }

  private getterFor(typeId: string, name: string): (content: Content) => unknown {
    const field = this.findField(typeId, name)
    if (field) {
      this.dependencies.add(field.id)
      return (content) => valueIn(field, content.values, this.locale)
    }

    const metaField = META_FIELDS[name]
    if (!metaField) throw new RangeError(`There is no field "${name}" to filter or sort by.`)
    this.dependOnMetaField(typeId, name)
    return (content) => metaField(content as VisibleRecord, this.environment)
  }

  private dependOnMetaField(typeId: string, name: string): void {
    if (name === '_locales') {
      // A new locale changes every localized field, so one of them is enough.
      const [field] = this.environment.localizedFieldsOf(typeId)
      if (field) this.dependencies.add(field.id)
    } else if (!MEMBERSHIP_FIELDS.includes(name)) {
      this.dependencies.add('meta')
    }
  }

  private compile(typeId: string, filter: Filter): Predicate<Content> {
    return compileFilter<Content>(filter, (name, conditions) => {
      const valueOf = this.getterFor(typeId, name)
      const field = this.findField(typeId, name)
      const accepts = field ? this.compileField(field, conditions) : compileConditions(conditions)
      return (content) => accepts(valueOf(content))
    })
  }

  /**
   * With deep filtering, Structured Text has its text's conditions under `value` and its blocks'
   * under `blocks`. A field that holds only blocks has theirs at the top.
   */
  private compileField(field: Field, conditions: Conditions): Predicate<unknown> {
    const { value: onText, blocks: onBlocks, any, containsAny, ...plain } = conditions
    const acceptsValue = compileConditions({ ...plain, ...(onText as Conditions) })
    const predicates = [(value: unknown) => acceptsValue(comparableValue(field, value))]

    if (onBlocks || any || containsAny) {
      const acceptsBlocks = this.compileBlocks({ any, containsAny, ...(onBlocks as Conditions) })
      predicates.push((value) => acceptsBlocks(blocksIn(field, value)))
    }
    return allOf(predicates)
  }

  private compileBlocks({ any, containsAny, ...plain }: Conditions): Predicate<Content[]> {
    const predicates: Predicate<Content[]>[] = [compileConditions(plain)]

    for (const [blockName, filter] of Object.entries(any ?? {})) {
      const typeId = this.blockTypeId(blockName)
      const accepts = this.compile(typeId, filter ?? {})
      predicates.push((blocks) => blocks.some((block) => block.typeId === typeId && accepts(block)))
    }
    for (const [blockName, operand] of Object.entries(containsAny ?? {})) {
      const typeId = this.blockTypeId(blockName)
      const isWanted = operand !== false
      predicates.push((blocks) => blocks.some((block) => block.typeId === typeId) === isWanted)
    }
    return allOf(predicates)
  }

  private blockTypeId(name: string): string {
    const types = this.environment.itemTypes.all()
    const type = types.find(({ attributes }) => camelCase(attributes.api_key) === name)
    if (!type) throw new RangeError(`There is no block "${name}" to filter by.`)
    return type.id
  }
}
