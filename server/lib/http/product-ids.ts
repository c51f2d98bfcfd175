import { getRequestURL } from 'h3'
import type { H3Event } from 'h3'
import { isProductNumber } from '#vetrina/shared/remembered'
import { Refusal } from './body'

/** The GIDs of the products that `?ids=1,2,3` names by number. */
export function readProductIds(event: H3Event, limit: number): string[] {
  const given = getRequestURL(event).searchParams.get('ids')
  const numbers = given ? given.split(',') : []
  if (numbers.length > limit || !numbers.every(isProductNumber)) {
    throw new Refusal(400, 'INVALID_INPUT', `ids must list at most ${limit} product numbers.`)
  }
  return [...new Set(numbers)].map((number) => `gid://shopify/Product/${number}`)
}
