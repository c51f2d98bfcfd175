import { defineResolver, settings, withoutMarkers } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, (block) => {
  // A form that could only fail is left out.
  return settings().NUXT_SIGNUP_URL ? { ...block, wording: withoutMarkers(block.consent) } : null
})
