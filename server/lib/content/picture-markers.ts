import { vercelStegaEncode } from '@vercel/stega'
import { camelCase } from '#vetrina/cms/models/names'
import type { FieldDefinition, Fields } from '#vetrina/cms/models/types'

type FieldValues = Record<string, unknown>

function markedPicture(picture: FieldValues, href: string): FieldValues {
  if (!('alt' in picture) || picture.alt) return picture
  return { ...picture, alt: vercelStegaEncode({ origin: 'datocms.com', href }) }
}

function markedValue(value: unknown, { type, blocks }: FieldDefinition, url: string): unknown {
  if (type === 'file') return markedPicture(value as FieldValues, url)
  if (!Array.isArray(value) || !Array.isArray(blocks)) return value

  const partFields: Fields = Object.assign({}, ...blocks.map((part) => part.fields))
  return value.map((part, index) => withPictureMarkers(part, partFields, `${url}.${index}`))
}

/**
 * DatoCMS puts a picture's click-to-edit marker in its alt text, so one without any gets none. This
 * gives it one, where the block's editing address says where the block stands in its record.
 */
export function withPictureMarkers(
  block: FieldValues,
  fields: Fields,
  blockUrl: unknown = block._editingUrl,
): FieldValues {
  if (typeof blockUrl !== 'string' || !/#fieldPath=.+\.\d+$/.test(blockUrl)) return block
  const marked = { ...block }
  for (const [apiKey, field] of Object.entries(fields)) {
    const key = camelCase(apiKey)
    if (block[key]) marked[key] = markedValue(block[key], field, `${blockUrl}.${apiKey}`)
  }
  return marked
}
