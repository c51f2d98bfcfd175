import * as v from 'valibot'
import type { MetafieldValues, SingleMetafieldType } from '#vetrina/shared/metafields'
import { isHexColor } from '../fragments'
import { richTextHtml } from './rich-text'

const text = v.string()
const json = v.pipe(v.string(), v.parseJson())
const number = v.pipe(
  v.union([v.number(), v.pipe(v.string(), v.nonEmpty())]),
  v.transform(Number),
  v.finite(),
)
const safeUrl = v.pipe(v.string(), v.regex(/^(?:https?|mailto|sms|tel):/i))
const measurement = v.pipe(json, v.object({ value: number, unit: text }))

/** A time without an offset is in UTC, which `Date` would read in this machine's zone. */
function toUtc(stored: string): string {
  const hasOffset = /(?:Z|[+-]\d\d:?\d\d)$/.test(stored)
  return new Date(hasOffset ? stored : `${stored}Z`).toISOString()
}

const SCHEMAS: { [Type in SingleMetafieldType]: v.GenericSchema<string, MetafieldValues[Type]> } = {
  single_line_text_field: text,
  multi_line_text_field: text,
  rich_text_field: v.pipe(
    text,
    v.transform((stored) => ({ html: richTextHtml(stored) })),
  ),
  id: text,
  url: safeUrl,
  link: v.pipe(json, v.object({ text: v.nullish(text, ''), url: safeUrl })),
  color: v.pipe(
    text,
    v.check((stored) => isHexColor(stored)),
  ),
  date: v.pipe(text, v.isoDate()),
  date_time: v.pipe(text, v.transform(toUtc)),
  boolean: v.pipe(
    text,
    v.values(['true', 'false']),
    v.transform((stored) => stored === 'true'),
  ),
  number_integer: v.pipe(text, v.nonEmpty(), v.transform(Number), v.integer()),
  number_decimal: v.pipe(text, v.nonEmpty(), v.transform(Number), v.finite()),
  money: v.pipe(
    json,
    v.object({ amount: number, currency_code: text }),
    v.transform((money) => ({ amount: String(money.amount), currencyCode: money.currency_code })),
  ),
  rating: v.pipe(
    json,
    v.object({ value: number, scale_min: number, scale_max: number }),
    v.transform((rating) => ({
      value: rating.value,
      min: rating.scale_min,
      max: rating.scale_max,
    })),
  ),
  dimension: measurement,
  volume: measurement,
  weight: measurement,
  json,
  product_reference: text,
  variant_reference: text,
  collection_reference: text,
  page_reference: text,
  metaobject_reference: text,
}

/** Throws when the stored text is not a value of this type. */
export function parseValue<Type extends SingleMetafieldType>(
  type: Type,
  stored: string,
): MetafieldValues[Type] {
  return v.parse<v.GenericSchema<string, MetafieldValues[Type]>>(SCHEMAS[type], stored)
}

/** The items of a `list.` metafield, each written as a single metafield would store it. */
export function listItems(stored: string): string[] {
  const items = v.parse(v.pipe(json, v.array(v.unknown())), stored)
  return items.map((item) => (typeof item === 'string' ? item : JSON.stringify(item)))
}
