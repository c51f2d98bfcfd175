import { defineNuxtPlugin } from '#app'
import { markets } from '#vetrina-config'
import { english } from '#vetrina-dictionary'
import type { DocumentState } from '#vetrina/composables/useDocumentState'
import type { PageState } from '#vetrina/composables/usePage'
import { plainPageView } from '#vetrina/shared/alternates'
import type { SiteView } from '#vetrina/shared/site'

const SITE_URL = 'http://localhost:3000'

const site: SiteView = {
  name: 'Test shop',
  logo: null,
  accent: null,
  menu: [],
  footerMenu: [],
  footerText: null,
  policies: [],
  announcements: [],
  preview: null,
  extra: {} as SiteView['extra'],
  head: { meta: [], link: [], jsonLd: [] },
}

/** What the server would have put in the payload: the first market's home page, in English. */
export default defineNuxtPlugin({
  order: -30,
  setup(nuxtApp) {
    const market = markets[0]!
    const { data } = nuxtApp.payload
    data.document = {
      marketId: market.id,
      siteUrl: SITE_URL,
      analytics: null,
      phrases: english,
    } satisfies DocumentState
    data.page = {
      path: '/',
      site,
      view: plainPageView({ markets, market, siteUrl: SITE_URL, path: '/', query: '' }),
    } satisfies PageState

    // Nothing is ever loading, and there is nothing to read again.
    nuxtApp.provide('refreshPage', async () => {})
    nuxtApp.provide('cancelNavigation', () => {})
  },
})
