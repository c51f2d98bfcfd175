import { currentScope, defineResolver, formBlockData, settings } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, (block) => {
  if (settings().NUXT_FORMS_URL) return formBlockData(block)
  // A form that could only fail is left out, and editors are told why.
  if (!currentScope().draft) return null
  throw new Error('Visitors do not see this form until a developer sets NUXT_FORMS_URL.')
})
