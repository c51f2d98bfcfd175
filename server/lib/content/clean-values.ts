import { camelCase } from '#vetrina/cms/models/names'
import type { FieldDefinition, Fields } from '#vetrina/cms/models/types'
import { withoutMarkers } from '#vetrina/shared/markers'

type FieldValues = Record<string, unknown>

function cleanValue(value: unknown, { blocks, contentLink, type }: FieldDefinition): unknown {
  if (Array.isArray(value) && Array.isArray(blocks)) {
    const partFields: Fields = Object.assign({}, ...blocks.map((part) => part.fields))
    return value.map((part) => withCleanValues(part, partFields))
  }
  const isReadByCode = contentLink === false || type === 'json'
  return isReadByCode ? withoutMarkers(value) : value
}

/** A team may turn Content Link on for a field that code reads. Its markers must change nothing. */
export function withCleanValues(record: FieldValues, fields: Fields): FieldValues {
  const cleaned = { ...record }
  for (const [apiKey, field] of Object.entries(fields)) {
    const key = camelCase(apiKey)
    if (record[key]) cleaned[key] = cleanValue(record[key], field)
  }
  return cleaned
}
