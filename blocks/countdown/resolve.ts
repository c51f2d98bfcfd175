import { changesAt, currentScope, defineResolver, formatMoment } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, (block) => {
  const { now, market, draft } = currentScope()
  const end = new Date(block.endsAt)
  changesAt(end)

  const isOver = now >= end
  const afterText = block.afterwards === 'message' ? block.afterText : null
  if (isOver && !afterText) return null

  return {
    heading: block.heading,
    endsAt: block.endsAt,
    endsText: formatMoment(block.endsAt, market),
    afterText,
    isOver,
    // In a preview as of another time, the browser's clock is moved by this many milliseconds.
    clockShift: draft?.timeTravels ? now.getTime() - Date.now() : 0,
  }
})
