import { expect, it } from 'vitest'
import type { Cart } from '#vetrina/shared/cart'
import { changesToSave } from '#vetrina/shared/cart-forms'
import { prefilledDigests, withoutUnedited } from '#vetrina/shared/cart-prefilled'

function cartWith(note: string, quantity = 1, gift?: string): Cart {
  const attributes = gift ? [{ key: 'Gift', value: gift }] : []
  return { note, lines: [{ id: 'mug', quantity }], attributes } as Cart
}

const blank = cartWith('')
const filled = cartWith('\nRing\ntwice', 2, 'For Ada')
const blankForm = { 'note': '', 'updates[mug]': '1', 'attributes[Gift]': '' }
const filledForm = { 'note': 'Ring\r\ntwice', 'updates[mug]': '2', 'properties[Gift]': 'For Ada' }

it.each([
  ['passes nothing on to the next customer', filled, filledForm, blank, []],
  ['wipes nothing that another tab saved', blank, blankForm, filled, []],
  ['saves a typed note', blank, { ...blankForm, note: 'Hi' }, filled, [{ note: 'Hi' }]],
  ['clears a deleted note', filled, { ...filledForm, note: '' }, filled, [{ note: '' }]],
  ['saves a typed quantity', blank, { 'updates[mug]': '3' }, filled, [{ quantity: '3' }]],
  ['obeys a button', blank, { ...blankForm, 'set[mug]': '0' }, filled, [{ quantity: '0' }]],
  ['applies a code', blank, { ...blankForm, discountCode: 'TEN' }, filled, [{ code: 'TEN' }]],
  [
    'clears a deleted attribute',
    filled,
    { 'attributes[Gift]': '' },
    filled,
    [{ attributes: [{ key: 'Gift', value: '' }] }],
  ],
])('an old tab’s form %s', (_, shown, form, current, changes) => {
  const fields = withoutUnedited({ ...form, prefilled: prefilledDigests(shown) })
  expect(changesToSave(fields, current)).toMatchObject(changes)
})

it('leaves a post whole that does not say what it showed', () => {
  expect(withoutUnedited(blankForm)).toEqual(blankForm)
})
