import { addPlugin, createResolver, defineNuxtModule, hasNuxtModule } from '@nuxt/kit'

/** Lets `mountSuspended` work in a site. Under `@nuxt/test-utils` no server has rendered a page. */
export default defineNuxtModule({
  meta: { name: 'vetrina:component-tests' },
  setup(_, nuxt) {
    if (!hasNuxtModule('@nuxt/test-utils/module', nuxt) || !nuxt.options.test) return

    const { resolve } = createResolver(import.meta.url)
    const pageLoader = resolve('../../plugins/page.ts')
    addPlugin(resolve('runtime/stand-in-page'))
    nuxt.hook('app:resolve', (app) => {
      app.plugins = app.plugins.filter(({ src }) => src !== pageLoader)
    })
  },
})
