import * as v from 'valibot'
import { MAX_ATTRIBUTE_KEY_LENGTH, MAX_ATTRIBUTE_VALUE_LENGTH } from '#vetrina/shared/attributes'
import { ONE_LINE_LENGTH } from '#vetrina/shared/line-fields'
import type { LineField } from '#vetrina/shared/line-fields'
import { withoutMarkers } from '#vetrina/shared/markers'
import { buyBoxFields } from './product-editorial'
import type { TemplateSubject } from './product-editorial'

/** A site's own block may have the same key, and is then none of the cart's business. */
const recordSchema = v.object({
  label: v.string(),
  hint: v.nullable(v.string()),
  orderLabel: v.nullable(v.string()),
  choices: v.nullable(v.string()),
  isRequired: v.nullable(v.boolean()),
  maxLength: v.nullable(v.number()),
})

function plain(text: string | null): string {
  return withoutMarkers(text ?? '').trim()
}

/** What a personalisation block asks for. The page and the cart both go by this. */
export function personalisationField(record: unknown): LineField | undefined {
  if (!v.is(recordSchema, record)) return undefined
  const name = plain(record.orderLabel) || plain(record.label)
  const key = name.slice(0, MAX_ATTRIBUTE_KEY_LENGTH).trim()
  if (!key) return undefined

  const field: LineField = { key, label: record.label, type: 'text' }
  if (record.hint) field.hint = record.hint
  if (record.isRequired) field.required = true

  const lines = plain(record.choices).split('\n').map(plain)
  const choices = [...new Set(lines.filter(Boolean))]
  if (choices.length) return { ...field, type: 'choice', choices }
  if (!record.maxLength) return field
  const maxLength = Math.min(record.maxLength, MAX_ATTRIBUTE_VALUE_LENGTH)
  return { ...field, type: maxLength > ONE_LINE_LENGTH ? 'longText' : 'text', maxLength }
}

/** The fields that this product's page shows now, in this market. It throws in an outage. */
export async function personalisationOf(product: TemplateSubject): Promise<LineField[]> {
  const records = await buyBoxFields(product, 'buy_personalisation')
  return records.flatMap((record) => personalisationField(record) ?? [])
}
