import { defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async (block, { text }) => {
  const body = await text(block.body)
  return body ? { body, style: block.style } : null
})
