import { formatMoment } from '#vetrina/shared/dates'
import { changesAt, currentScope } from '#vetrina/server/lib/scope'
import { defineResolver } from '#vetrina/server/lib/views/define-block'
import fragment from './fragment'

export default defineResolver(fragment, ({ heading, endsAt, afterwards, afterText: text }) => {
  const { now, market, draft } = currentScope()
  const afterText = afterwards === 'message' ? text : null
  const isOver = now >= new Date(endsAt)
  changesAt(new Date(endsAt))
  if (isOver && !afterText) return null
  return {
    heading,
    endsAt,
    endsText: formatMoment(endsAt, market),
    afterText,
    isOver,
    clockShift: draft?.timeTravels ? now.getTime() - Date.now() : 0,
  }
})
