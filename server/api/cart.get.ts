import { defineEventHandler } from 'h3'
import type { CartReply } from '#vetrina/shared/cart'
import { troubleReply } from '../lib/cart/reply'
import { troubleFrom } from '../lib/cart/failure'
import { readVisitorCart } from '../lib/cart/visitor-cart'
import { neverStore } from '../lib/http/redirects'

export default defineEventHandler((event): Promise<CartReply> => {
  neverStore(event)
  return readVisitorCart().catch((error: unknown) => troubleReply(event, troubleFrom(error)))
})
