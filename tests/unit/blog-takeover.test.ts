import { expect, it } from 'vitest'
import { importedRecordId } from '#vetrina/server/lib/content/imported-ids'
import { journalListsAll } from '#vetrina/server/lib/views/successors'

const SPRING = { id: 'gid://shopify/Article/1', handle: 'spring', blog: { handle: 'news' } }
const AUTUMN = { id: 'gid://shopify/Article/2', handle: 'autumn', blog: { handle: 'news' } }
const RECIPE = { id: 'gid://shopify/Article/3', handle: 'autumn', blog: { handle: 'recipes' } }

function record(id: string, slug: string) {
  return { id, path: `/journal/${slug}`, model: 'article', translated: true }
}

const spring = record(importedRecordId('/blogs/news/spring'), 'renamed')
const autumn = record(importedRecordId('/blogs/news/autumn'), 'autumn')
const recipe = record(importedRecordId('/blogs/recipes/autumn'), 'autumn')

it.each([
  ['only unrelated articles', [record('demo', 'brewing')], false],
  ['some of its articles', [spring], false],
  ['all of its articles', [spring, autumn], true],
  ['an editor’s article of the same handle', [spring, record('own', 'autumn')], true],
  ['another blog’s article of the same handle', [spring, recipe], false],
  ['an article in a fallback locale', [spring, { ...autumn, translated: false }], false],
])('whether a journal with %s takes over a blog', (_name, published, expected) => {
  expect(journalListsAll([SPRING, AUTUMN], [SPRING, AUTUMN, RECIPE], published)).toBe(expected)
})
