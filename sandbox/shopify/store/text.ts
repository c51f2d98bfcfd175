import sanitizeHtml from 'sanitize-html'
import type { Translations } from '../../catalog/types'

const ESCAPED: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' }
const BLOCK_END = /<\/(?:p|div|li|h[1-6]|t[dh])>|<br\s*\/?>/gi

export function plainText(html: string, truncateAt?: number | null): string {
  const text = sanitizeHtml(html.replace(BLOCK_END, '$& '), { allowedTags: [] })
    .replace(/&(?:amp|lt|gt|quot);/g, (entity) => ESCAPED[entity]!)
    .replace(/\s+/g, ' ')
    .trim()
  return truncateAt && text.length > truncateAt
    ? `${text.slice(0, Math.max(0, truncateAt - 3))}...`
    : text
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
