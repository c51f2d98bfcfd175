import { addVitePlugin, defineNuxtModule } from '@nuxt/kit'

/** The components that nearly every page loads at once. What they import comes along. */
const COMMON_COMPONENTS = [
  'SiteFrame',
  'SiteTitle',
  'SiteBreadcrumbs',
  'ContentSections',
  'ContentHeading',
  'ProductGrid',
  'ProductSwatch',
  'CartForm',
]
const COMMON_MODULE = new RegExp(`/components/\\w+/(?:${COMMON_COMPONENTS.join('|')})\\.vue`)

/** These stand inside `UiStatic`, so the first load needs none of their script. */
const STATIC_MODULE = /\/(?:SiteMenuPanel|SiteFooterMenu|SiteMarks|ContentBackdrop)\.vue$/

/** The blocks that nearly every buy box hydrates, with the form that they share with quick shop. */
const PURCHASE_MODULE = /\/blocks\/buy_(?:price|picker|purchase)\/Block\.vue|\/ProductPurchase\.vue/

/** Joins a dozen small scripts into one. Apart they compress badly, and weigh 4 kB more. */
export default defineNuxtModule({
  meta: { name: 'vetrina:script-chunks' },
  setup(_, nuxt) {
    nuxt.hook('build:manifest', (manifest) => {
      for (const [source, entry] of Object.entries(manifest)) {
        if (STATIC_MODULE.test(source)) Object.assign(entry, { preload: false, imports: [] })
      }
    })
    addVitePlugin(
      {
        name: 'vetrina:script-chunks',
        // After Nuxt, whose first group is the entry.
        outputOptions: {
          order: 'post',
          handler(options) {
            if (typeof options.codeSplitting !== 'object') return
            const groups = [...(options.codeSplitting.groups ?? [])]
            groups.splice(
              1,
              0,
              { name: 'common', test: COMMON_MODULE },
              { name: 'purchase', test: PURCHASE_MODULE },
            )
            return { ...options, codeSplitting: { ...options.codeSplitting, groups } }
          },
        },
      },
      { dev: false, server: false },
    )
  },
})
