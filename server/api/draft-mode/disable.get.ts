import { defineEventHandler, getRequestURL } from 'h3'
import { withPreview } from '#vetrina/shared/preview'
import { leaveDraftMode } from '../../lib/draft/session'
import { localTarget, seeOther } from '../../lib/http/redirects'

export default defineEventHandler((event) => {
  leaveDraftMode(event)
  return seeOther(
    event,
    withPreview(localTarget(getRequestURL(event).searchParams.get('redirect'), '/'), null),
  )
})
