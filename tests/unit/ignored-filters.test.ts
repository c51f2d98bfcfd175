import { expect, it } from 'vitest'
import { appliedParams } from '#vetrina/server/lib/commerce/lists/facets'
import type { Facet } from '#vetrina/shared/collection'

function facet(param: string): Facet {
  const values = [{ param, value: 'Moss', label: 'Moss', count: 1, checked: false }]
  return { kind: 'list', id: param, label: param, values, isCut: false, narrows: true }
}

const FACETS = [facet('filter.p.vendor'), facet('filter.v.option.Glasur')]

it.each([
  ['a filter without a facet', 'filter.p.tag', FACETS, 3, false],
  ['a value that its facet does not list', 'filter.p.vendor', FACETS, 3, true],
  ['an option in another language', 'filter.v.option.glaze', FACETS, 3, true],
  ['an option where none is offered', 'filter.v.option.glaze', [facet('filter.p.tag')], 3, false],
  ['a filter of an empty list', 'filter.p.tag', FACETS, 0, true],
  ['a filter of a list without facets', 'filter.p.tag', [], 3, true],
])('whether %s counts as applied', (_case, name, facets, productCount, isApplied) => {
  const params = [{ name, value: 'x' }]
  expect(appliedParams(params, facets, productCount)).toEqual(isApplied ? params : [])
})
