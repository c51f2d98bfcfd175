import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { addVitePlugin, defineNuxtModule } from '@nuxt/kit'
import type { Nuxt } from 'nuxt/schema'
import { packageRoot } from '../../config/layers'
import { layerRootsOf } from '../../internals/nuxt-layers'
import {
  isCrawlerReloadPlugin,
  isPrefetchPlugin,
  withoutPageWrapper,
  withoutPiniaFileSaver,
} from '../../internals/nuxt-optional-parts'
import { sourcePaths } from '../overrides/read-site'
import { featuresUsedBy } from './features'
import type { OptionalFeatures, SourceFile } from './features'

/** Files that hold no code for the browser, so that their imports say nothing about it. */
const NOT_IN_BROWSER = [
  /^server\//,
  /^models\/.*\.ts$/,
  /^blocks\/\w+\/(?:model|fragment|resolve|sample|extend)\.ts$/,
  /^(?:vitest|eslint|playwright|tailwind)\.config/,
  /\.(?:json|css)$/,
]

/** Nuxt reads its configuration from these too, and `sourcePaths` passes over hidden files. */
const HIDDEN_CONFIG = ['.nuxtrc', '.config/nuxt.ts', '.config/nuxt.js']

function sourcesOf(root: string): SourceFile[] {
  const hidden = HIDDEN_CONFIG.filter((path) => existsSync(join(root, path)))
  return [...sourcePaths(root), ...hidden].map((path) => {
    const isInBrowser = !NOT_IN_BROWSER.some((pattern) => pattern.test(path))
    return { path, text: isInBrowser ? readFileSync(join(root, path), 'utf8') : '' }
  })
}

function featuresOfSite({ options }: Nuxt): OptionalFeatures {
  const siteRoots = layerRootsOf(options).filter((root) => realpathSync(root) !== packageRoot)
  return featuresUsedBy(siteRoots.flatMap(sourcesOf))
}

function leaveOutWrapper(wrapper: 'Transition' | 'KeepAlive'): void {
  addVitePlugin(
    {
      name: `vetrina:without-${wrapper}`,
      transform: (code, id) => withoutPageWrapper(wrapper, code, id),
    },
    { server: false },
  )
}

function leaveOutOptionsApi({ options }: Nuxt): void {
  options.vue.optionsApi = false
  options.vite.define = { ...options.vite.define, __VUE_OPTIONS_API__: false }
}

/** Leaves out of a production build what no layer uses of Vue and Nuxt. */
export default defineNuxtModule({
  meta: { name: 'vetrina:lean-script' },
  setup(_, nuxt) {
    if (nuxt.options.dev || nuxt.options.test || nuxt.options._prepare) return
    const used = featuresOfSite(nuxt)

    addVitePlugin(
      { name: 'vetrina:without-file-saver', transform: withoutPiniaFileSaver },
      { server: false },
    )
    if (!used.optionsApi) leaveOutOptionsApi(nuxt)
    if (!used.pageTransitions) leaveOutWrapper('Transition')
    if (!used.keepAlive) leaveOutWrapper('KeepAlive')

    // A crawler has the whole page as HTML, with or without its scripts.
    const isUnused = (plugin: string): boolean =>
      isCrawlerReloadPlugin(plugin) || (!used.linkPrefetch && isPrefetchPlugin(plugin))
    nuxt.hook('app:resolve', (app) => {
      app.plugins = app.plugins.filter(({ src }) => !isUnused(src))
    })
  },
})
