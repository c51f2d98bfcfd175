import { expect, it } from 'vitest'
import type { ListedPage } from '#vetrina/server/lib/content/page-tree'
import { pathsWithId } from '#vetrina/server/lib/content/published'
import { createScope, runInScope } from '#vetrina/server/lib/scope'

function pageAt(slug: string): ListedPage {
  const names = { id: slug, _allSlugLocales: [{ locale: 'en', value: slug }] }
  return { ...names, line: [names] } as unknown as ListedPage
}

it.each([
  ['a page', 'about', ['/about']],
  ['the home page', 'home', ['/']],
  ['a page that a route shadows', 'cart', []],
  ['a record that is not published', 'draft', []],
])('finds the path of %s by its id', (_name, id, paths) => {
  const records = { pages: ['home', 'about', 'cart'].map(pageAt), models: [] }
  const found = runInScope(createScope(), () => pathsWithId(records, 'home', id))
  expect(found.map(({ path }) => path)).toEqual(paths)
})
