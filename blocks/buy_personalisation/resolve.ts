import { defineResolver, personalisationField } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, (block) => {
  const field = personalisationField(block)
  return field ? { field } : null
})
