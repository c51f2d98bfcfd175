import { expect, it } from 'vitest'
import { planMoves } from '#vetrina/server/lib/sync/plan-moves'

const move = (from: string, to: string, replaced = false) => ({ from, to, replaced })

it.each([
  ['nothing changed', { a: '/one' }, { a: '/one' }, []],
  ['a rename', { a: '/one' }, { a: '/two' }, [move('/one', '/two')]],
  ['a new record', {}, { a: '/one' }, []],
  ['an unpublished record', { a: '/one' }, {}, []],
  ['a page that stops being the home page', { a: '/' }, { a: '/old' }, []],
  [
    'a record that takes the path of another',
    { a: '/new', b: '/sale' },
    { a: '/sale', b: '/old-sale' },
    [move('/sale', '/old-sale', true), move('/new', '/sale')],
  ],
  [
    'two records that swap paths',
    { a: '/one', b: '/two' },
    { a: '/two', b: '/one' },
    [move('/one', '/two', true), move('/two', '/one', true)],
  ],
])('plans the redirects for %s', (_, before, now, moves) => {
  expect(planMoves(before, now).moves).toEqual(moves)
})

it('only remembers the paths on a first run', () => {
  expect(planMoves(undefined, { a: '/one' })).toEqual({
    moves: [],
    arrivals: [],
    remembered: { a: '/one' },
  })
})

it('names where records have arrived, and remembers where an unpublished one was', () => {
  const plan = planMoves(
    { a: '/one', gone: '/away', c: '/same' },
    { a: '/two', b: '/new', c: '/same' },
  )
  expect(plan.arrivals).toEqual(['/two', '/new'])
  expect(plan.remembered).toEqual({ a: '/two', b: '/new', c: '/same', gone: '/away' })
})
