import { defineEventHandler } from 'h3'
import { openCheckout } from '../lib/cart/open-checkout'

export default defineEventHandler((event) => openCheckout(event))
