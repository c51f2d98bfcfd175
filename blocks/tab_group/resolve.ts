import { defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async (block, { sections }) => {
  const resolved = await Promise.all(
    block.tabs.map(async ({ id, label, items }) => ({ id, label, items: await sections(items) })),
  )
  // A tab goes when dates or markets hide all of its blocks.
  const tabs = resolved.filter(({ items }) => items.length)
  return tabs.length ? { heading: block.heading, tabs } : null
})
