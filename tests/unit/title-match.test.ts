import { expect, it } from 'vitest'
import { matchingTitles } from '#vetrina/server/lib/content/title-match'

const TITLES = ['Two fires, one kiln', 'Two fires', 'Steady hands', 'Über uns', '抹茶の点て方']

it.each([
  ['two FIRES', ['Two fires', 'Two fires, one kiln']],
  ['kiln tw', ['Two fires, one kiln']],
  ['tea', []],
  ['uber', ['Über uns']],
  ['点て', ['抹茶の点て方']],
  ['.*', []],
  ['', []],
])('“%s” matches %j', (terms, expected) => {
  const entries = TITLES.map((title) => ({ title }))
  expect(matchingTitles(entries, terms).map(({ title }) => title)).toEqual(expected)
})
