import { defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, (block) => {
  const items = block.items.flatMap(({ picture, caption }) =>
    picture ? [{ picture, caption }] : [],
  )
  return items.length ? { heading: block.heading, items } : null
})
