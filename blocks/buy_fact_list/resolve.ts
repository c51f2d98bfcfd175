import { defineProductResolver, optional, productFacts } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineProductResolver(fragment, async (_block, { product }) => {
  const facts = await optional('metafields', () => productFacts(product.id), [])
  return facts.length ? { facts } : null
})
