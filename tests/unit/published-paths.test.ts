import { expect, it } from 'vitest'
import { clashesAmong } from '#vetrina/server/lib/content/address-clashes'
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

it('leaves an address with the page that has held it, although the other is older', () => {
  const older = { ...pageAt('twin'), id: 'older', _firstPublishedAt: '2030-01-01' }
  const holder = { ...pageAt('twin'), id: 'holder', _firstPublishedAt: '2030-01-02' }
  const holders = new Map([['/twin', 'holder']])
  const clashes = runInScope(createScope(), () => clashesAmong([older, holder], undefined, holders))
  expect(clashes).toMatchObject([{ page: { id: 'older' }, keeper: { id: 'holder' } }])
})

it('lists the pages that visitors cannot reach, with the reason', () => {
  const published = (id: string, slug: string, day: string): ListedPage => ({
    ...pageAt(slug),
    id,
    _firstPublishedAt: `2030-01-${day}`,
  })
  const stranded = pageAt('jars')
  stranded.line = [{ ...stranded, hasHiddenParent: true }]
  const pages = [published('a', 'twin', '02'), published('b', 'twin', '01'), pageAt('de'), stranded]

  expect(runInScope(createScope(), () => clashesAmong(pages, undefined))).toMatchObject([
    { kind: 'taken', path: '/twin', page: { id: 'a' }, keeper: { id: 'b' }, locale: 'en' },
    { kind: 'reserved', path: '/de' },
    { kind: 'hiddenParent', page: { id: 'jars' } },
  ])
})
