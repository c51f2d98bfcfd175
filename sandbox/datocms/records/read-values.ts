import { generateId } from '@datocms/cma-client'
import { validate as validateDast } from 'datocms-structured-text-utils'
import type { Document } from 'datocms-structured-text-utils'
import * as v from 'valibot'
import type { Environment } from '../environment'
import { ApiError, invalidField } from '../errors'
import { related } from '../types'
import type { Content, Dast, Entity, Field, Values } from '../types'
import {
  blocksIn,
  emptyValue,
  isBlockNode,
  localesOf,
  mapDast,
  mapLocales,
  placesIn,
  typeIdsIn,
} from './walk'

const LIMITS = { blocks: 500, depth: 5, bytes: 300 * 1024 }

const text = v.nullish(v.string())
const byte = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(255))
const file = v.strictObject({
  upload_id: v.string(),
  alt: v.nullish(v.string(), null),
  title: v.nullish(v.string(), null),
  custom_data: v.optional(v.record(v.string(), v.string()), {}),
  focal_point: v.nullish(v.object({ x: v.number(), y: v.number() }), null),
  poster_time: v.nullish(v.number()),
})

const SHAPES: Record<string, v.GenericSchema> = {
  string: v.string(),
  text: v.string(),
  slug: v.string(),
  link: v.string(),
  links: v.array(v.string()),
  boolean: v.boolean(),
  integer: v.pipe(v.number(), v.integer()),
  float: v.number(),
  date: v.pipe(v.string(), v.isoDate()),
  date_time: v.pipe(
    v.string(),
    v.regex(/^\d{4}-\d\d-\d\dT/),
    v.check((time) => !Number.isNaN(Date.parse(time))),
    v.transform((time) => timestamp(time)),
  ),
  json: v.pipe(
    v.string(),
    v.check((json) => v.safeParse(v.pipe(v.string(), v.parseJson()), json).success),
  ),
  color: v.strictObject({ red: byte, green: byte, blue: byte, alpha: byte }),
  lat_lon: v.strictObject({ latitude: v.number(), longitude: v.number() }),
  seo: v.strictObject({
    title: text,
    description: text,
    image: text,
    twitter_card: text,
    no_index: v.nullish(v.boolean()),
  }),
  video: v.strictObject({
    url: v.string(),
    provider: v.picklist(['youtube', 'vimeo', 'facebook']),
    provider_uid: v.string(),
    thumbnail_url: v.string(),
    title: v.string(),
    width: v.number(),
    height: v.number(),
  }),
  file,
  gallery: v.array(file),
  rich_text: v.array(v.unknown()),
  single_block: v.unknown(),
  structured_text: v.pipe(
    v.strictObject({
      schema: v.literal('dast'),
      document: v.looseObject({ type: v.literal('root'), children: v.array(v.unknown()) }),
    }),
  ),
}

/** DatoCMS writes an offset, never `Z`. */
export function timestamp(time: string | number = Date.now()): string {
  return new Date(time).toISOString().replace('Z', '+00:00')
}

interface Reading {
  environment: Environment
  /** The blocks that the record has now, each of which may be kept once. */
  known: Map<string, Content>
}

function readBlock(
  given: unknown,
  allowed: Record<string, unknown> | undefined,
  path: string,
  reading: Reading,
): Content {
  const entity = (typeof given === 'string' ? { id: given } : (given ?? {})) as Partial<Entity>
  const existing = entity.id ? reading.known.get(entity.id) : undefined
  const typeId =
    existing?.typeId ?? related({ relationships: entity.relationships ?? {} }, 'item_type')
  if (entity.id && !existing)
    throw invalidField(path, 'INVALID_FORMAT', {
      message: `The block ${entity.id} is not one of this record's.`,
    })
  if (!typeId || (typeof given !== 'string' && entity.type !== 'item'))
    throw invalidField(path, 'INVALID_FORMAT')
  if (!typeIdsIn(allowed).includes(typeId)) throw invalidField(path, 'VALIDATION_RICH_TEXT_BLOCKS')
  if (existing) reading.known.delete(existing.id)
  return {
    id: existing?.id ?? generateId(),
    typeId,
    values: readFields(typeId, entity.attributes ?? {}, existing?.values, `${path}.`, reading),
  }
}

function readValue(field: Field, given: unknown, path: string, reading: Reading): unknown {
  const { field_type: type, validators } = field.attributes
  if (given == null) return emptyValue(field)
  const result = v.safeParse(SHAPES[type]!, given)
  if (!result.success)
    throw invalidField(path, 'INVALID_FORMAT', { message: result.issues[0].message })
  if (type === 'rich_text')
    return (given as unknown[]).map((block, index) =>
      readBlock(block, validators.rich_text_blocks, `${path}.${index}`, reading),
    )
  if (type === 'single_block')
    return readBlock(given, validators.single_block_blocks, path, reading)
  if (type !== 'structured_text') return result.output
  const { valid, message } = validateDast(given as Document)
  if (!valid) throw invalidField(path, 'INVALID_FORMAT', { message })
  return mapDast(given as Dast, (node) =>
    isBlockNode(node)
      ? {
          ...node,
          item: readBlock(
            node.item,
            node.type === 'block'
              ? validators.structured_text_blocks
              : validators.structured_text_inline_blocks,
            path,
            reading,
          ),
        }
      : node,
  )
}

function readFields(
  typeId: string,
  attributes: Record<string, unknown>,
  before: Values | undefined,
  prefix: string,
  reading: Reading,
): Values {
  const fields = reading.environment.fieldsOf(typeId)
  const extraneous = Object.keys(attributes).filter(
    (key) => !fields.some((field) => field.attributes.api_key === key),
  )
  if (extraneous.length)
    throw new ApiError(422, {
      code: 'INVALID_ATTRIBUTES',
      details: { extraneous_attributes: extraneous.map((key) => prefix + key) },
    })
  return Object.fromEntries(
    fields.flatMap((field) => {
      const { api_key: key, localized, default_value: fallback } = field.attributes
      const given = attributes[key]
      if (given === undefined)
        return localized && !before
          ? []
          : [[field.id, before ? before[field.id] : (fallback ?? emptyValue(field))]]
      const isByLocale =
        given &&
        typeof given === 'object' &&
        !Array.isArray(given) &&
        Object.keys(given).every((locale) => reading.environment.locales.includes(locale))
      if (localized && !isByLocale) throw invalidField(prefix + key, 'INVALID_LOCALES')
      return [
        [
          field.id,
          mapLocales(field, given, (value, locale) =>
            readValue(field, value, `${prefix}${key}${locale ? `.${locale}` : ''}`, reading),
          ),
        ],
      ]
    }),
  )
}

/** Every localized field must have the same locales. One that has no value yet is filled in. */
function alignLocales(environment: Environment, typeId: string, values: Values): void {
  const localized = environment.fieldsOf(typeId).filter((field) => field.attributes.localized)
  const given = localesOf(environment, { typeId, values })
  const locales = given.length ? given : environment.locales.slice(0, 1)
  const wantsAll = environment.itemTypes.get(typeId)!.attributes.all_locales_required
  for (const field of localized) {
    values[field.id] ??= Object.fromEntries(locales.map((locale) => [locale, emptyValue(field)]))
    if (
      Object.keys(values[field.id] as object).length !==
      (wantsAll ? environment.locales : locales).length
    )
      throw invalidField(field.attributes.api_key, 'INVALID_LOCALES')
  }
}

/** A request's attributes laid over a record's values. It refuses what not even a draft may hold. */
export function readValues(
  environment: Environment,
  typeId: string,
  attributes: Record<string, unknown>,
  before?: Values,
): Values {
  const blocksOf = (values: Values): { block: Content; depth: number }[] =>
    placesIn(environment, { typeId, values }).flatMap(({ field, value, depth }) =>
      blocksIn(field, value).map((block) => ({ block, depth: depth + 1 })),
    )
  const values = readFields(typeId, attributes, before, '', {
    environment,
    known: new Map(blocksOf(before ?? {}).map(({ block }) => [block.id, block])),
  })
  alignLocales(environment, typeId, values)
  const blocks = blocksOf(values)
  const used = {
    blocks: blocks.length,
    depth: Math.max(0, ...blocks.map(({ depth }) => depth)),
    bytes: JSON.stringify(values, (_, value) =>
      value?.typeId ? Object.values(value.values) : value,
    ).length,
  }
  for (const name of ['blocks', 'depth', 'bytes'] as const) {
    if (used[name] > LIMITS[name])
      throw new ApiError(422, {
        code: 'TECHNICAL_LIMIT_REACHED',
        details: { limit: name, max: LIMITS[name], used: used[name] },
      })
  }
  return values
}
