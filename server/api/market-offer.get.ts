import type { MarketOffer } from '#vetrina/shared/site'
import { defineEndpoint } from '../lib/http/endpoint'
import { currentMarket } from '../lib/http/market'
import { t } from '../lib/phrases'

/** A page holds the phrases of its own market only, so it asks here for those of another. */
export default defineEndpoint(
  async (): Promise<MarketOffer> => {
    const { languageTag } = currentMarket()
    const code = new Intl.Locale(languageTag).language
    const language = new Intl.DisplayNames(languageTag, { type: 'language' }).of(code) ?? code
    return { text: t('site.languageOffer', { language }), close: t('site.close') }
  },
  { shared: true },
)
