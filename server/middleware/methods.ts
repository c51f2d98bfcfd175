import { defineEventHandler, sendNoContent, setResponseHeader, setResponseStatus } from 'h3'
import { serverRoutes } from '#vetrina-routes'
import { routeAsGet } from '#vetrina/internals/h3-head'
import { withoutQuery } from '../lib/http/address'
import { decideMethod } from '../lib/http/methods'

/** Gives every layer's routes HEAD, OPTIONS, and a 405 for a method that they do not take. */
export default defineEventHandler((event) => {
  const decision = decideMethod(serverRoutes, event.method, withoutQuery(event.path))
  if (decision.action === 'pass') return undefined
  if (decision.action === 'answer-as-get') return routeAsGet(event)

  setResponseHeader(event, 'allow', decision.allow)
  if (decision.action === 'list') return sendNoContent(event)
  setResponseStatus(event, 405)
  return { error: { code: 'METHOD_NOT_ALLOWED', message: `This address takes ${decision.allow}.` } }
})
