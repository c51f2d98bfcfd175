import { defineResolver } from '#vetrina/server/lib/views/define-block'
import fragment from './fragment'

export default defineResolver(fragment, async ({ heading, collections: gids }, { links }) => {
  const found = await Promise.all(
    (Array.isArray(gids) ? gids : []).map((gid) => links.collection(String(gid))),
  )
  const collections = found.filter((collection) => !!collection)
  return collections.length ? { heading, collections } : null
})
