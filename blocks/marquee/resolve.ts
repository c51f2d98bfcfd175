import { defineResolver, withoutMarkers } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, (block) => {
  // The phrases repeat, so a click edits the block as a whole.
  const lines = withoutMarkers(block.phrases ?? '').split('\n')
  const phrases = lines.map((line) => line.trim()).filter(Boolean)
  return phrases.length ? { phrases, isSmall: block.size === 'small' } : null
})
