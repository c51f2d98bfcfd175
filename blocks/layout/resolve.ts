import { defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async (block, { sections }) => {
  const items = await sections(block.items)
  return items.length ? { ...block, items } : null
})
