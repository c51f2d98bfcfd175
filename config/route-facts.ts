import { CART_LINK_PATTERNS, toPattern } from '../shared/route-patterns'

/** What is known about a page before it runs. */
export interface PageFacts {
  /** Its path within a market, as a pattern. */
  pattern: string
  /** Vue Router's own expression for that path. */
  matcher: RegExp
  hasView: boolean
  isPrivate: boolean
  inSitemap: boolean
}

const VIEWS = '/api/views'

/** The home page and a catch-all stand for the page tree, so they claim no path of their own. */
export function claimsPath(pattern: string): boolean {
  return pattern !== '/' && !pattern.startsWith('/*')
}

function sortedSet(values: string[]): string[] {
  return [...new Set(values)].sort()
}

/** The patterns of the pages that have a view of their own, from the server's GET routes. */
export function viewPatternsOf(routes: string[]): string[] {
  const views = routes.filter((route) => route.startsWith(`${VIEWS}/`))
  return sortedSet(views.map((route) => toPattern(route.slice(VIEWS.length))).filter(claimsPath))
}

/** Where code answers, so that no page of the CMS can. */
export function reservedPatternsOf(pages: PageFacts[], routes: string[]): string[] {
  // A page with a view is covered by that view, or else shows the CMS's own page.
  const plainPages = pages.filter((page) => !page.hasView).map((page) => page.pattern)
  const otherRoutes = routes.filter((route) => !/^\/(?:api\/|__|_nuxt\/)/.test(route))
  const patterns = [
    '/api/**',
    ...CART_LINK_PATTERNS,
    ...viewPatternsOf(routes),
    ...plainPages,
    ...otherRoutes.map(toPattern),
  ]
  return sortedSet(patterns.filter(claimsPath))
}
