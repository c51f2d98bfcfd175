import { expect, it } from 'vitest'
import { additions, differences, merge } from '#vetrina/cms/setup/merge'

it.each([
  ["keeps a team's key", { max: 5 }, { min: 1 }, { max: 5, min: 1 }],
  ['lets our value win', { max: 5 }, { max: 9 }, { max: 9 }],
  ['passes over undefined', { max: 5 }, { max: undefined }, { max: 5 }],
  ['adds to a list, in its order', ['b', 'c'], ['a', 'b'], ['b', 'c', 'a']],
  [
    'pairs choices by their value',
    [{ value: 'us', label: 'USA', hint: 'theirs' }],
    [{ value: 'us', label: 'United States' }],
    [{ value: 'us', label: 'United States', hint: 'theirs' }],
  ],
  [
    'never gives a validator both of its alternatives',
    { custom_pattern: '^a' },
    { predefined_pattern: 'url' },
    { custom_pattern: '^a' },
  ],
])('a merge %s', (_case, existing, wanted, merged) => {
  expect(merge(existing, wanted)).toEqual(merged)
})

it('finds nothing to add where a team has only added, though the values differ', () => {
  const existing = { label: 'Tags', values: ['a', 'theirs'] }
  const wanted = { label: 'Tags', values: ['a'] }
  expect(additions(existing, wanted)).toEqual({})
  expect(differences(existing, wanted)).toEqual({ values: ['a'] })
})
