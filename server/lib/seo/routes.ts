import { pages, viewPatterns } from '#vetrina-routes'
import { claimsPath } from '#vetrina/config/route-facts'
import type { PageFacts } from '#vetrina/config/route-facts'
import { CART_LINK_PATTERNS, matchesPattern } from '#vetrina/shared/route-patterns'
import { pageAt, viewSharingAt } from '../views/page-sharing'

/** The patterns of the pages that search engines should leave alone. */
export async function disallowedPatterns(): Promise<string[]> {
  const privatePages = pages.filter((page) => page.isPrivate).map((page) => page.pattern)
  const patterns = [...CART_LINK_PATTERNS, ...privatePages.filter(claimsPath)]
  for (const pattern of viewPatterns) {
    const { robots } = await viewSharingAt(pattern)
    if (!robots) patterns.push(pattern)
  }
  return patterns
}

async function isListed(path: string, page: PageFacts | undefined): Promise<boolean> {
  if (!page || page.isPrivate || !page.inSitemap) return false
  if (!page.hasView) return true
  // Without a view of its own it shows a page of the CMS, which is listed when it is published.
  if (!viewPatterns.some((pattern) => matchesPattern(pattern, path))) return false
  const { robots } = await viewSharingAt(path)
  return robots
}

/** The paths of the pages that have no parameters and belong in the sitemap. */
export async function listedPagePaths(): Promise<string[]> {
  const paths = new Set(pages.map((page) => page.pattern).filter((path) => !path.includes('*')))
  const listed: string[] = []
  for (const path of paths) {
    if (await isListed(path, pageAt(path))) listed.push(path)
  }
  return listed
}
