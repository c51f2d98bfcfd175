import type { DocumentState } from '../composables/useDocumentState'
import { analyticsConfig } from '../server/lib/analytics'
import { previewState } from '../server/lib/draft/session'
import { phrasesFor } from '../server/lib/phrases'
import { currentScope } from '../server/lib/scope'
import { isStaging, settings } from '../server/lib/settings'

export default defineNuxtPlugin({
  // Before the router, whose first navigation needs the market.
  order: -30,
  setup(nuxtApp) {
    const { market, draft } = currentScope()
    nuxtApp.payload.data.document = {
      marketId: market.id,
      siteUrl: settings().NUXT_PUBLIC_SITE_URL,
      analytics: analyticsConfig(),
      isUnlisted: draft !== undefined || isStaging(settings()),
      preview: previewState(),
      phrases: phrasesFor(market.languageTag),
    } satisfies DocumentState
  },
})
