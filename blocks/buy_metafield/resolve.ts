import { defineProductResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineProductResolver(fragment, async (block, { metafield }) => {
  const owner = block.owner === 'variant' ? 'variant' : 'product'
  const values = await metafield(block.metafield, owner)
  return values.length ? { label: block.label, values, owner } : null
})
