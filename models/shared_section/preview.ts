import { currentScope, definePreview } from '#vetrina/kit/server'

/** It has a page of its own in draft mode only. */
export default definePreview(({ id }) => {
  if (!currentScope().draft) return
  return `/_shared/${encodeURIComponent(id)}`
})
