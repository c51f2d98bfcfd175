import { t } from '../phrases'
import { linkInOwnMarket } from './markup/links'
import { sanitize } from './markup/sanitize'

/** A merchant's HTML, made safe to show in the scope's market. Videos load on a click. */
export function safeHtml(html: string): string {
  return sanitize(html, { rewriteLink: linkInOwnMarket, playLabel: t('product.play') })
}
