import { defineResolver, productPath, withShortcuts } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async (block, { links }) => {
  const card = await links.product(block.product?.gid)
  if (!card) return null
  const [product = card] = card.directAdd ? await withShortcuts([card]) : []
  return { product, to: productPath(product.handle) }
})
