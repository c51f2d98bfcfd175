import { defineProductResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineProductResolver(fragment, async (block, { metafield, choice }) => {
  const owner = block.owner === 'variant' ? 'variant' : 'product'
  const values = await metafield(block.metafield, owner)
  if (!values.length) return null
  const variantId = owner === 'variant' ? choice.variant?.id : undefined
  return { label: block.label, values, owner, variantId }
})
