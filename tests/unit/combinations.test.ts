import { expect, it } from 'vitest'
import {
  completeChoice,
  decodeCombinations,
  pickerOptions,
  readChoice,
  translateChoice,
} from '#vetrina/server/lib/commerce/combinations'

function option(name: string, valuesById: Record<string, string>) {
  return { name, values: Object.entries(valuesById).map(([id, value]) => ({ id, name: value })) }
}

const OPTIONS = [option('Glaze', { a: 'Moss', b: 'Chalk' }), option('Size', { c: 'S', d: 'L' })]
/** Chalk in S is sold out, and Moss in L does not exist. */
const COMBINATIONS = {
  existing: decodeCombinations('v1_0:0,1:0-1,'),
  available: decodeCombinations('v1_0:0,1:1,'),
}

it.each([
  ['v1_0-2 4', ['0', '1', '2', '4']],
  ['v1_0:0:0-1,1:0,,1:1:1,,', ['0,0,0', '0,0,1', '0,1,0', '1,1,1']],
  ['v1_12:10-11,', ['12,10', '12,11']],
  ['', []],
  ['v2_0', undefined],
  [null, undefined],
])('decodes %s', (encoded, expected) => {
  expect(decodeCombinations(encoded)?.map(String)).toEqual(expected)
})

it.each([
  ['glaze=chalk', [1, undefined]],
  ['Size=L&Size=S', [undefined, 1]],
  ['Glaze=Plaid&utm_source=x', [undefined, undefined]],
])('reads the choice %s', (query, expected) => {
  const chosen = [...new URLSearchParams(query)].map(([name, value]) => ({ name, value }))
  expect(readChoice(OPTIONS, chosen)).toEqual(expected)
})

it.each([
  ['nothing with the preferred variant', [undefined, undefined], [0, 0]],
  ['a glaze with a size that is in stock', [1, undefined], [1, 1]],
  ['a sold-out choice as it is', [1, 0], [1, 0]],
  ['a missing choice as it is', [0, 1], [0, 1]],
])('completes %s', (_, partial, expected) => {
  expect(completeChoice(partial, [0, 0], COMBINATIONS)).toEqual(expected)
})

it('marks each value by the variant that it would make', () => {
  const states = pickerOptions(OPTIONS, [0, 0], COMBINATIONS).map(({ values }) =>
    values.map(({ state }) => state),
  )
  expect(states).toEqual([
    ['available', 'soldOut'],
    ['available', 'missing'],
  ])
})

it('translates a choice by the ids of its values', () => {
  const german = [option('Glasur', { b: 'Kreide', a: 'Moos' }), option('Größe', { c: 'S', d: 'L' })]
  expect(translateChoice([0, undefined], OPTIONS, german)).toEqual([
    { name: 'Glasur', value: 'Moos' },
  ])
})
