import { describe, expect, it } from 'vitest'
import { planImport } from '#vetrina/cli/import/plan'
import type { ImportPlan, PlanInput } from '#vetrina/cli/import/plan'
import type { ExistingRecord } from '#vetrina/cli/import/project'
import { toSources } from '#vetrina/cli/import/sources'
import { toHandle } from '#vetrina/server/lib/commerce/theme-paths'
import type { WholeWriting } from '#vetrina/server/lib/commerce/whole-writings'
import { importedGroupId, importedRecordId } from '#vetrina/server/lib/content/imported-ids'
import { successorFinder } from '#vetrina/server/lib/views/successors'

function page(number: number, handle: string, more: Partial<WholeWriting> = {}): WholeWriting {
  const publishedAt = `202${number}-01-01T12:00:00Z`
  return {
    id: `gid-${number}`,
    handle,
    title: handle,
    html: '<p>Clay</p>',
    publishedAt,
    seo: null,
    ...more,
  }
}

const NEWS = page(1, 'spring', { blog: { handle: 'news' } })
const RECIPE = page(2, 'spring', { blog: { handle: 'recipes' } })
const NEWS_ID = importedRecordId('/blogs/news/spring')
const RECIPE_ID = importedRecordId('/blogs/recipes/spring')

function record(
  model: ExistingRecord['model'],
  id: string,
  slug: string,
  name = slug,
): ExistingRecord {
  return { model, id, slugs: { en: slug }, names: [name] }
}

function ledgerOf(key: string, recordId: string): PlanInput['ledger'] {
  return new Map([[key, { key, recordId, losses: [] }]])
}

function plan(writings: WholeWriting[], given: Partial<PlanInput> = {}): ImportPlan {
  const sources = toSources(new Map([['en', writings]]))
  const isShadowed = (path: string): boolean => path === '/cart'
  return planImport({ sources, records: [], ledger: new Map(), isShadowed, ...given })
}

it.each<[string, Partial<WholeWriting>, string[]]>([
  ['nothing', {}, ['en']],
  ['only the handle', { handle: 'fruehling' }, ['en']],
  ['the title', { title: 'Frühling' }, ['en', 'de']],
  ['the body', { html: '<p>Ton</p>' }, ['en', 'de']],
  ['the search title', { seo: { title: 'Frühling', description: null } }, ['en', 'de']],
])('when a translation changes %s', (_name, translation, locales) => {
  const [source] = toSources(
    new Map([
      ['en', [NEWS]],
      ['de', [{ ...NEWS, ...translation }]],
    ]),
  )
  expect([...source!.versions.keys()]).toEqual(locales)
})

it.each<[string, WholeWriting[], Partial<PlanInput>, string[]]>([
  ['two blogs share a handle', [RECIPE, NEWS], {}, ['spring', 'spring-recipes']],
  [
    'a run stopped between them',
    [NEWS, RECIPE],
    { records: [record('article', NEWS_ID, 'spring')] },
    ['spring-recipes'],
  ],
  ['an editor changed the slug', [NEWS], { records: [record('article', NEWS_ID, 'other')] }, []],
  ['an editor deleted the record', [NEWS], { ledger: ledgerOf(NEWS.id, NEWS_ID) }, []],
  [
    "an editor's record has the slug",
    [NEWS, RECIPE],
    { records: [record('article', 'own', 'spring')] },
    ['spring-recipes'],
  ],
  [
    'the longer slug is taken too',
    [NEWS, RECIPE],
    { records: [record('article', 'own', 'spring-recipes')] },
    ['spring', 'spring-recipes-2'],
  ],
  [
    'the handle changed in Shopify',
    [{ ...NEWS, handle: 'lent' }],
    { records: [record('article', NEWS_ID, 'spring')], ledger: ledgerOf(NEWS.id, NEWS_ID) },
    [],
  ],
  ['a page and an article share a handle', [NEWS, page(3, 'spring')], {}, ['spring', 'spring']],
  ["a route has a page's path", [page(1, 'cart')], {}, ['cart-page']],
])('when %s', (_name, writings, given, slugs) => {
  expect(plan(writings, given).create.map((planned) => planned.slugs.en)).toEqual(slugs)
})

describe('authors and topics', () => {
  const tagged = {
    ...NEWS,
    author: { name: 'Ada Fictional', bio: null },
    tags: ['Tea', 'tea!', '🍵'],
  }

  it('are made once for each handle, and a name without letters is reported', () => {
    const [planned] = plan([tagged]).create
    expect(planned?.groups.map(({ slug }) => slug)).toEqual(['ada-fictional', 'tea'])
    expect(planned?.losses).toEqual(['The topic "🍵" has no letters to make a slug from.'])
  })

  it('are reused by name, and stay deleted', () => {
    const teaId = importedGroupId('topic', 'tea')
    const records = [record('author', 'own', 'ada', 'Ada Fictional')]
    const [planned] = plan([tagged], { records, ledger: ledgerOf(teaId, teaId) }).create
    expect(planned?.groups).toMatchObject([{ id: 'own', exists: true }])
  })
})

it.each([
  ['Kiln & Fire', 'kiln-fire'],
  ['Zoë’s Café', 'zoes-cafe'],
  ['抹茶 ボウル', '抹茶-ボウル'],
])('%s has the handle %s', (name, handle) => {
  expect(toHandle(name)).toBe(handle)
})

it('the id of an imported record never changes', () => {
  expect(NEWS_ID).toMatchInlineSnapshot(`"LEfZCaX1TJmXCY_Flo9ogg"`)
})

describe("an old article's successor", () => {
  const news = { id: NEWS_ID, path: '/journal/spring' }
  const recipe = { id: RECIPE_ID, path: '/journal/soup' }
  const editors = { id: 'own', path: '/journal/spring' }

  it.each([
    ['is its own record, under any slug', [news, recipe], news, recipe],
    ["is not another blog's record", [news], news, undefined],
    ["is an editor's record with its handle", [editors], editors, editors],
  ])('%s', (_name, published, namesake, expected) => {
    expect(successorFinder([NEWS, RECIPE], published)(RECIPE.id, namesake)).toBe(expected)
  })
})
