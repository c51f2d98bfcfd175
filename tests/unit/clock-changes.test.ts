import { expect, it } from 'vitest'
import { fromLocalInput, toLocalInput } from '#vetrina/components/preview/local-time'
import { isVisible } from '#vetrina/server/lib/content/visibility'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { formatDay, formatMoment } from '#vetrina/shared/dates'

// In 2027, Berlin's clocks go from 2:00 to 3:00 on 28 March, and from 3:00 to 2:00 on 31 October.
// New York's change on 14 March and 7 November.

it.each([
  ['Europe/Berlin', '2027-03-28T02:30', '2027-03-28T03:30'],
  ['America/New_York', '2027-03-14T02:30', '2027-03-14T03:30'],
  ['America/Santiago', '2027-09-05T00:00', '2027-09-05T01:00'],
])('in %s, the skipped %s is previewed as %s', (timeZone, typed, shown) => {
  expect(toLocalInput(fromLocalInput(typed, timeZone), timeZone)).toBe(shown)
})

it.each([
  ['Europe/Berlin', '2027-10-31T02:30', '2027-10-31T00:30:00.000Z'],
  ['America/New_York', '2027-11-07T01:30', '2027-11-07T05:30:00.000Z'],
  ['Pacific/Auckland', '2027-04-04T02:30', '2027-04-03T13:30:00.000Z'],
])('in %s, the repeated %s is previewed at its first turn', (timeZone, typed, expected) => {
  expect(fromLocalInput(typed, timeZone)).toBe(expected)
})

it.each([
  ['2027-10-31T02:45:00+02:00', false],
  ['2027-10-31T02:15:00+01:00', false],
  ['2027-10-31T02:30:00+01:00', true],
])('a section from the second 2:30 is visible at %s: %s', (now, expected) => {
  const visibleFrom = '2027-10-31T02:30:00+01:00'
  const scope = createScope({ now: new Date(now) })
  expect(runInScope(scope, () => isVisible({ visibleFrom }))).toBe(expected)
  expect(scope.outcome.changesAt).toBe(expected ? undefined : Date.parse(visibleFrom))
})

it("a countdown's end tells the two turns of an hour apart", () => {
  const berlin = { languageTag: 'de-DE', timeZone: 'Europe/Berlin' }
  expect(formatMoment('2027-10-31T00:30:00Z', berlin)).toMatch(/2:30 MESZ$/)
  expect(formatMoment('2027-10-31T01:30:00Z', berlin)).toMatch(/2:30 MEZ$/)
})

it.each([
  ['ar-AE', '28 مارس 2027'],
  ['ar-SA', '28 مارس 2027'],
  ['pt-BR', '28 de março de 2027'],
  ['zh-TW', '2027年3月28日'],
])('%s writes the day of a change as %s', (languageTag, expected) => {
  expect(formatDay('2027-03-28', languageTag)).toBe(expected)
})
