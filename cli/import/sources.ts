import type { Market } from '#vetrina/shared/markets'
import { themePath } from '#vetrina/server/lib/commerce/theme-paths'
import { wholeWritings } from '#vetrina/server/lib/commerce/whole-writings'
import type { WholeWriting } from '#vetrina/server/lib/commerce/whole-writings'
import { importedRecordId } from '#vetrina/server/lib/content/imported-ids'
import { inMarket } from '#vetrina/server/lib/scope'

/** A page or an article in Shopify. */
export interface Source {
  model: 'page' | 'article'
  /** Its address in a theme. */
  path: string
  recordId: string
  /** In the default market's language. */
  original: WholeWriting
  /** The original first, and then each locale whose text differs from it. */
  versions: Map<string, WholeWriting>
}

function wordsOf({ title, html, excerpt, seo }: WholeWriting): string {
  return JSON.stringify([title, html, excerpt, seo?.title, seo?.description])
}

function oldestFirst(left: WholeWriting, right: WholeWriting): number {
  const byDate = Date.parse(left.publishedAt) - Date.parse(right.publishedAt)
  return byDate || left.id.localeCompare(right.id, 'en', { numeric: true })
}

/**
 * Joins the shop's writings by locale, of which the first is the default. Shopify answers in the
 * default language where it has no translation, so equal text is no translation.
 */
export function toSources(byLocale: Map<string, WholeWriting[]>): Source[] {
  const [originals = []] = byLocale.values()
  const sources = new Map<string, Source>()
  for (const original of originals.toSorted(oldestFirst)) {
    const path = themePath(original)
    const model = original.blog ? 'article' : 'page'
    const recordId = importedRecordId(path)
    sources.set(original.id, { model, path, recordId, original, versions: new Map() })
  }

  for (const [locale, writings] of byLocale) {
    for (const writing of writings) {
      const source = sources.get(writing.id)
      if (!source) continue
      const isOriginal = source.versions.size === 0
      const isTranslated = wordsOf(writing) !== wordsOf(source.original)
      if (isOriginal || isTranslated) source.versions.set(locale, writing)
    }
  }
  return [...sources.values()]
}

/** A locale gets the language of the first market that has it. */
export async function readSources(markets: readonly Market[]): Promise<Source[]> {
  const byLanguage = new Map<string, WholeWriting[]>()
  const byLocale = new Map<string, WholeWriting[]>()
  for (const market of markets) {
    if (byLocale.has(market.locale)) continue
    const writings = byLanguage.get(market.language) ?? (await inMarket(market, wholeWritings))
    byLanguage.set(market.language, writings)
    byLocale.set(market.locale, writings)
  }
  return toSources(byLocale)
}
