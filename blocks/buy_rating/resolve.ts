import { defineProductResolver, safeAddress } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineProductResolver(fragment, (block, { choice: { rating } }) => {
  return rating ? { rating, to: safeAddress(block.linkUrl) } : null
})
