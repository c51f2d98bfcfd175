import sanitizeHtml from 'sanitize-html'
import type { Translations } from '../../catalog/types'

const ESCAPED: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' }
const BLOCK_END = /<\/(?:p|div|li|h[1-6]|t[dh])>|<br\s*\/?>/gi
const ELLIPSIS = '...'

export function plainText(html: string, truncateAt?: number | null): string {
  // A space after each block keeps its last word apart from the next block's first.
  const spaced = html.replace(BLOCK_END, '$& ')
  const text = sanitizeHtml(spaced, { allowedTags: [] })
    .replace(/&(?:amp|lt|gt|quot);/g, (entity) => ESCAPED[entity] ?? entity)
    .replace(/\s+/g, ' ')
    .trim()
  if (!truncateAt || text.length <= truncateAt) return text
  return text.slice(0, Math.max(0, truncateAt - ELLIPSIS.length)) + ELLIPSIS
}

/** Resolves a field such as `description`, which takes `truncateAt`. */
export function plainTextField(html: string): (args: { truncateAt?: number | null }) => string {
  return ({ truncateAt }) => plainText(html, truncateAt)
}

export function translated<T extends object>(
  source: T & { translations?: Translations<T> },
  language: string,
): T {
  const translation = source.translations?.[language]
  return translation ? { ...source, ...translation } : source
}

/** Shopify's times stop at the second. */
export function timestamp(time: number = Date.now()): string {
  return new Date(time).toISOString().replace(/\.\d+Z$/, 'Z')
}

export const compareText = new Intl.Collator('en').compare
