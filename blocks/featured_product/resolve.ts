import { defineResolver, firstChoice, withoutMarkers } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async ({ product, eyebrow, text }) => {
  if (!product?.gid) return null
  const choice = await firstChoice(withoutMarkers(product.gid))
  return choice ? { eyebrow, text, choice } : null
})
