import { choiceFor, defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async ({ product, eyebrow, text }, { links }) => {
  const card = await links.product(product?.gid)
  if (!card) return null
  const choice = await choiceFor(card.handle, new URLSearchParams())
  return choice ? { eyebrow, text, choice } : null
})
