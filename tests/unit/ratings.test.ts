import { describe, expect, it } from 'vitest'
import { toRating } from '#vetrina/server/lib/commerce/ratings'

function ratingOf(rating: string | null, count: string | null = '12') {
  const metafield = (value: string | null) => (value === null ? null : { value })
  return toRating({ reviewsRating: metafield(rating), reviewsCount: metafield(count) }).rating
}

function stored(value: unknown, min: unknown = '1.0', max: unknown = '5.0'): string {
  return JSON.stringify({ value, scale_min: min, scale_max: max })
}

describe('a rating', () => {
  it('is read from strings or numbers, on any scale, to one decimal', () => {
    expect(ratingOf(stored('4.6667'))).toEqual({ value: 4.7, min: 1, max: 5, count: 12 })
    expect(ratingOf(stored(8, 0, 10))).toEqual({ value: 8, min: 0, max: 10, count: 12 })
  })

  it.each([null, 'many', '-3', '2.5', ''])('does without the count %j', (count) => {
    expect(ratingOf(stored('4'), count)).toEqual({ value: 4, min: 1, max: 5 })
  })

  it.each([
    ['is absent', null],
    ['is no JSON', 'five stars'],
    ['has no scale', '4.5'],
    ['is no number', stored('good')],
    ['is above its scale', stored('5.1')],
    ['is below its scale', stored('0.5')],
    ['has an empty scale', stored('5', '5', '5')],
    ['is zero', stored('0', '0')],
  ])('is left out when it %s', (_, rating) => {
    expect(ratingOf(rating)).toBeUndefined()
  })

  it('is left out when there are no reviews', () => {
    expect(ratingOf(stored('5'), '0')).toBeUndefined()
  })
})
