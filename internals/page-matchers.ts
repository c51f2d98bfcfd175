import type { NuxtPage } from 'nuxt/schema'
import { createRouterMatcher } from 'vue-router'
import type { RouteRecordRaw } from 'vue-router'

export interface PageMatcher {
  path: string
  matcher: RegExp
  /** With what it inherits from its parents. */
  meta: Record<string, unknown>
  /** An alias or a redirect, as opposed to a page's own address. */
  isSecondary: boolean
}

function toRecord(page: NuxtPage, parentMeta: object = {}): RouteRecordRaw {
  const meta = { ...parentMeta, ...page.meta }
  return {
    path: page.path,
    alias: page.alias ?? [],
    redirect: page.redirect,
    meta,
    component: {},
    children: (page.children ?? []).map((child) => toRecord(child, meta)),
  } as RouteRecordRaw
}

/**
 * Each page's regular expression, in the order in which Vue Router tries them. The router exports
 * its matcher but does not document it.
 */
export function pageMatchers(pages: NuxtPage[]): PageMatcher[] {
  const records = pages.map((page) => toRecord(page))
  return createRouterMatcher(records, {})
    .getRoutes()
    .map(({ re, record }) => ({
      path: record.path,
      matcher: re,
      meta: record.meta,
      isSecondary: Boolean(record.aliasOf ?? record.redirect),
    }))
}
