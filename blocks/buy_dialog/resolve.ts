import { defineProductResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineProductResolver(fragment, async (block, { metafield, text }) => {
  const [values, body] = await Promise.all([metafield(block.metafield), text(block.body)])
  if (values.length) return { label: block.label, values, body: null }
  return body ? { label: block.label, values, body } : null
})
