import type { ItemPresentationInfo } from 'datocms-plugin-sdk'

const THUMBNAIL_WIDTH = 200
const STATE_NOTES = new Map<unknown, string>([
  ['unavailable', 'not on sale here'],
  ['deleted', 'deleted in Shopify'],
])

function thumbnailOf(address: unknown): string | undefined {
  if (typeof address !== 'string' || !/^https?:\/\//.test(address)) return undefined
  if (!URL.canParse(address)) return undefined
  const url = new URL(address)
  url.searchParams.set('width', String(THUMBNAIL_WIDTH))
  return url.href
}

/** How a mirrored product is shown in lists and link fields. DatoCMS cannot picture it by a string. */
export function presentProduct(values: Record<string, unknown>): ItemPresentationInfo | undefined {
  const { title, state, image_url: imageUrl } = values
  if (typeof title !== 'string' || !title) return undefined
  const note = STATE_NOTES.get(state)
  return { title: note ? `${title} (${note})` : title, imageUrl: thumbnailOf(imageUrl) }
}
