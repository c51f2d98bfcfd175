import { defineResolver } from '#vetrina/server/lib/views/define-block'
import fragment from './fragment'

export default defineResolver(fragment, ({ heading, items: all }) => {
  const items = all.flatMap(({ picture, caption }) => (picture ? { picture, caption } : []))
  return items.length ? { heading, items } : null
})
