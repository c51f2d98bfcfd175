import { generateId } from '@datocms/cma-client'
import { validate as validateDast } from 'datocms-structured-text-utils'
import type { Document } from 'datocms-structured-text-utils'
import * as v from 'valibot'
import type { Environment } from '../environment'
import { ApiError, invalidField } from '../errors'
import { relatedId } from '../types'
import type { Content, Dast, Entity, Field, Rule, Values } from '../types'
import { isBlockNode, mapDast } from './dast'
import {
  allValues,
  blocksIn,
  emptyInLocales,
  emptyValue,
  fieldPath,
  localesOf,
  mapLocales,
  typeIdsIn,
} from './field-values'
import { VALUE_SCHEMAS } from './value-schemas'

type Attributes = Record<string, unknown>

const RECORD_LIMITS = { blocks: 500, depth: 5, bytes: 300 * 1024 }

/** A bare id keeps a block as it is, so it reads like an edit that changes nothing. */
function toBlockEntity(given: unknown): Partial<Entity> {
  if (typeof given === 'string') return { type: 'item', id: given }
  return given ?? {}
}

function refuseUnknownAttributes(fields: Field[], attributes: Attributes, prefix: string): void {
  const knownKeys = fields.map((field) => field.attributes.api_key)
  const unknownKeys = Object.keys(attributes).filter((key) => !knownKeys.includes(key))
  if (!unknownKeys.length) return
  throw new ApiError(422, {
    code: 'INVALID_ATTRIBUTES',
    details: { extraneous_attributes: unknownKeys.map((key) => prefix + key) },
  })
}

/** Turns the attributes of one request into stored values. */
class AttributeReader {
  /** The blocks that the record has now. The request may keep each of them once. */
  private readonly keepableBlocks: Map<string, Content>

  constructor(
    private readonly environment: Environment,
    blocks: Content[],
  ) {
    this.keepableBlocks = new Map(blocks.map((block) => [block.id, block]))
  }

  /** A field that is left out keeps its value from `before`. In a new record it has its default. */
  readFields(typeId: string, attributes: Attributes, before?: Values, prefix = ''): Values {
    const fields = this.environment.fieldsOf(typeId)
    refuseUnknownAttributes(fields, attributes, prefix)

    const values: Values = {}
    for (const field of fields) {
      const { api_key: key, localized, default_value: defaultValue } = field.attributes
      const given = attributes[key]
      if (given !== undefined) values[field.id] = this.readField(field, given, prefix)
      else if (before) values[field.id] = before[field.id]
      else if (!localized) values[field.id] = defaultValue ?? emptyValue(field)
    }
    return values
  }

  private readField(field: Field, given: unknown, prefix: string): unknown {
    if (field.attributes.localized && !this.isKeyedByLocale(given)) {
      throw invalidField(fieldPath(prefix, field), 'INVALID_LOCALES')
    }
    return mapLocales(field, given, (value, locale) =>
      this.readValue(field, value, fieldPath(prefix, field, locale)),
    )
  }

  private isKeyedByLocale(given: unknown): boolean {
    if (!given || typeof given !== 'object' || Array.isArray(given)) return false
    return Object.keys(given).every((key) => this.environment.locales.includes(key))
  }

  private readValue(field: Field, given: unknown, path: string): unknown {
    if (given == null) return emptyValue(field)
    const { field_type: type, validators } = field.attributes
    const parsed = v.safeParse(VALUE_SCHEMAS[type]!, given)
    if (!parsed.success) {
      throw invalidField(path, 'INVALID_FORMAT', { message: parsed.issues[0].message })
    }

    switch (type) {
      case 'rich_text':
        return (given as unknown[]).map((block, index) =>
          this.readBlock(block, validators.rich_text_blocks, `${path}.${index}`),
        )
      case 'single_block':
        return this.readBlock(given, validators.single_block_blocks, path)
      case 'structured_text':
        return this.readStructuredText(field, given as Dast, path)
      default:
        return parsed.output
    }
  }

  private readStructuredText(field: Field, given: Dast, path: string): Dast {
    const { valid, message } = validateDast(given as unknown as Document)
    if (!valid) throw invalidField(path, 'INVALID_FORMAT', { message })

    const { structured_text_blocks: blocks, structured_text_inline_blocks: inlineBlocks } =
      field.attributes.validators
    return mapDast(given, (node) => {
      if (!isBlockNode(node)) return node
      const allowed = node.type === 'block' ? blocks : inlineBlocks
      return { ...node, item: this.readBlock(node.item, allowed, path) }
    })
  }

  private readBlock(given: unknown, allowed: Rule | undefined, path: string): Content {
    const { id, type, attributes, relationships } = toBlockEntity(given)
    const existing = id ? this.keepBlock(id, path) : undefined
    const typeId =
      existing?.typeId ?? relatedId({ relationships: relationships ?? {} }, 'item_type')
    if (!typeId || type !== 'item') throw invalidField(path, 'INVALID_FORMAT')
    if (!typeIdsIn(allowed).includes(typeId))
      throw invalidField(path, 'VALIDATION_RICH_TEXT_BLOCKS')

    const values = this.readFields(typeId, attributes ?? {}, existing?.values, `${path}.`)
    return { id: existing?.id ?? generateId(), typeId, values }
  }

  private keepBlock(id: string, path: string): Content {
    const block = this.keepableBlocks.get(id)
    if (!block) {
      const message = `The block ${id} is not one of this record's.`
      throw invalidField(path, 'INVALID_FORMAT', { message })
    }
    this.keepableBlocks.delete(id)
    return block
  }
}

/** Every localized field must have the same locales. One that has no value yet is filled in. */
function alignLocales(environment: Environment, typeId: string, values: Values): void {
  const givenLocales = localesOf(environment, typeId, values)
  const locales = givenLocales.length ? givenLocales : [environment.mainLocale]
  const needsAllLocales = environment.typeOf({ typeId }).attributes.all_locales_required
  const expectedCount = needsAllLocales ? environment.locales.length : locales.length

  for (const field of environment.localizedFieldsOf(typeId)) {
    values[field.id] ??= emptyInLocales(field, locales)
    const count = Object.keys(values[field.id] as Values).length
    if (count !== expectedCount) throw invalidField(field.attributes.api_key, 'INVALID_LOCALES')
  }
}

/** The blocks of a record at every level. One directly in a field of the record has depth 1. */
function allBlocks(
  environment: Environment,
  typeId: string,
  values: Values,
): { block: Content; depth: number }[] {
  return allValues(environment, typeId, values).flatMap(({ field, value, depth }) =>
    blocksIn(field, value).map((block) => ({ block, depth: depth + 1 })),
  )
}

/** A block counts for its values alone, without the ids that the sandbox stores with them. */
function approximateBytes(values: Values): number {
  const json = JSON.stringify(values, (_key, value) => {
    const isBlock = Boolean(value?.typeId)
    return isBlock ? Object.values(value.values) : value
  })
  return json.length
}

function checkLimits(environment: Environment, typeId: string, values: Values): void {
  const blocks = allBlocks(environment, typeId, values)
  const usage = {
    blocks: blocks.length,
    depth: Math.max(0, ...blocks.map(({ depth }) => depth)),
    bytes: approximateBytes(values),
  }
  for (const limit of ['blocks', 'depth', 'bytes'] as const) {
    const details = { limit, max: RECORD_LIMITS[limit], used: usage[limit] }
    if (details.used > details.max) {
      throw new ApiError(422, { code: 'TECHNICAL_LIMIT_REACHED', details })
    }
  }
}

/** Lays a request's attributes over a record's values. It refuses what no draft may hold. */
export function readValues(
  environment: Environment,
  typeId: string,
  attributes: Attributes,
  before?: Values,
): Values {
  const blocksBefore = allBlocks(environment, typeId, before ?? {}).map(({ block }) => block)
  const reader = new AttributeReader(environment, blocksBefore)
  const values = reader.readFields(typeId, attributes, before)
  alignLocales(environment, typeId, values)
  checkLimits(environment, typeId, values)
  return values
}
