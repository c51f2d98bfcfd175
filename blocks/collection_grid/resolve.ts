import { defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async (block, { links }) => {
  // The field holds JSON, which the picker fills with a list of Shopify ids.
  const gids = Array.isArray(block.collections) ? block.collections.map(String) : []
  const found = await Promise.all(gids.map((gid) => links.collection(gid)))
  const collections = found.filter((collection) => !!collection)
  return collections.length ? { heading: block.heading, collections } : null
})
