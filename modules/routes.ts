import { addTemplate, defineNuxtModule, useNitro } from '@nuxt/kit'
import type { Nuxt, NuxtPage } from 'nuxt/schema'
import { reservedPatternsOf, viewPatternsOf } from '../config/route-facts'
import type { PageFacts } from '../config/route-facts'
import { headScriptText } from '../internals/inline-scripts'
import { pageMatchers } from '../internals/page-matchers'
import { toPattern } from '../shared/route-patterns'

/** The keys of `definePageMeta` that the server needs before a page runs. */
const META_KEYS = ['view', 'private', 'sitemap']
/** The optional prefix that every page's path has been given. */
const MARKET_SEGMENT = /^\/:market\([^)]*\)\?/

function pageFacts(pages: NuxtPage[]): PageFacts[] {
  const withinMarket = pages.map((page) => ({
    ...page,
    path: page.path.replace(MARKET_SEGMENT, '') || '/',
  }))
  return pageMatchers(withinMarket).map(({ path, matcher, meta, isSecondary }) => ({
    pattern: toPattern(path),
    matcher,
    hasView: meta.view === true,
    isPrivate: meta.private === true,
    inSitemap: meta.sitemap !== false && !isSecondary,
  }))
}

function serverHandlers(): { route: string; method?: string }[] {
  const nitro = useNitro()
  return [...nitro.scannedHandlers, ...nitro.options.handlers].flatMap(
    ({ middleware, route, method }) =>
      route && !middleware ? { route, method: method?.toUpperCase() } : [],
  )
}

function pageSource({ matcher, ...facts }: PageFacts): string {
  return `  { ...${JSON.stringify(facts)}, matcher: ${matcher} },`
}

function routesSource(nuxt: Nuxt, nuxtPages: NuxtPage[]): string {
  const pages = pageFacts(nuxtPages)
  const handlers = serverHandlers()
  const routes = handlers.filter(({ method = 'GET' }) => method === 'GET').map(({ route }) => route)
  const serverRoutes = handlers.map(({ route, method }) => ({ pattern: toPattern(route), method }))
  const headScripts = (nuxt.options.app.head.script ?? []).flatMap(
    (script) => headScriptText(script) ?? [],
  )
  const lists = {
    viewPatterns: viewPatternsOf(routes),
    reservedPatterns: reservedPatternsOf(pages, routes),
    headScripts,
  }
  return [
    `import type { PageFacts } from '#vetrina/config/route-facts'`,
    `import type { ServerRoute } from '#vetrina/server/lib/http/methods'`,
    `export const serverRoutes: ServerRoute[] = ${JSON.stringify(serverRoutes)}`,
    `export const pages: PageFacts[] = [`,
    ...pages.map(pageSource),
    `]`,
    ...Object.entries(lists).map(
      ([name, list]) => `export const ${name}: string[] = ${JSON.stringify(list)}`,
    ),
  ].join('\n')
}

/** Generates `#vetrina-routes`: what the server must know of all layers' pages and routes. */
export default defineNuxtModule({
  meta: { name: 'vetrina:routes' },
  setup(_, nuxt) {
    const { experimental } = nuxt.options
    experimental.extraPageMetaExtractionKeys = [
      ...new Set([...(experimental.extraPageMetaExtractionKeys ?? []), ...META_KEYS]),
    ]
    nuxt.options.alias['#vetrina-routes'] = addTemplate({
      filename: 'vetrina/routes.ts',
      write: true,
      getContents: ({ app }) => routesSource(nuxt, app.pages ?? []),
    }).dst
  },
})
