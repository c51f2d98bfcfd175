import { defineResolver, productPath } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async (block, { links }) => {
  const product = await links.productToAdd(block.product?.gid)
  return product ? { product, to: productPath(product.handle) } : null
})
