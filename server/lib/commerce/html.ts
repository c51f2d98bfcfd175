import { LRUCache } from 'lru-cache'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { linkInOwnMarket } from './markup/links'
import { sanitize } from './markup/sanitize'

const KEPT_CHARACTERS = 2_000_000

/** By market and source. Sanitizing is a twentieth of a product page's render. */
const sanitized = new LRUCache<string, string>({
  maxSize: KEPT_CHARACTERS,
  sizeCalculation: (html, key) => html.length + key.length,
})

/** A merchant's HTML, made safe to show in the scope's market. Videos load on a click. */
export function safeHtml(html: string): string {
  const key = `${currentScope().market.id} ${html}`
  const known = sanitized.get(key)
  if (known !== undefined) return known

  const safe = sanitize(html, { rewriteLink: linkInOwnMarket, playLabel: t('product.play') })
  sanitized.set(key, safe)
  return safe
}
