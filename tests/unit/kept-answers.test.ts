// @vitest-environment happy-dom
import { beforeEach, expect, it } from 'vitest'
import { keepAnswer, keptAnswer } from '#vetrina/components/product/kept-answers'

beforeEach(() => history.pushState({ position: 1 }, '', '/products/name-mug'))

it('keeps each answer beside the router’s state, through a change of variant', () => {
  keepAnswer('Name', 'Ada')
  keepAnswer('Wrap', 'Linen')
  history.replaceState(history.state, '', '?Glaze=Tide')
  expect(['Name', 'Wrap', 'constructor'].map(keptAnswer)).toEqual(['Ada', 'Linen', undefined])
  expect(history.state.position).toBe(1)
})

it('gives nothing to another product, a new visit or another version', () => {
  keepAnswer('Name', 'Ada')
  const { lineFields } = history.state
  history.replaceState({ lineFields }, '', '/products/name-bowl')
  expect(keptAnswer('Name')).toBeUndefined()
  history.pushState(null, '', '/products/name-mug')
  expect(keptAnswer('Name')).toBeUndefined()
  history.replaceState({ lineFields: { ...lineFields, version: 2 } }, '')
  expect(keptAnswer('Name')).toBeUndefined()
})
