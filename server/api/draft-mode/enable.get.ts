import { getRequestURL } from 'h3'
import { withPreview } from '#vetrina/shared/preview'
import { enterDraftMode } from '../../lib/draft/session'
import { Refusal } from '../../lib/http/body'
import { defineEndpoint } from '../../lib/http/endpoint'
import { localTarget, seeOther } from '../../lib/http/redirects'

export default defineEndpoint(async (event) => {
  const query = getRequestURL(event).searchParams
  const preview = enterDraftMode(event, query.get('token') ?? undefined)
  if (!preview)
    throw new Refusal(
      401,
      'UNAUTHORIZED',
      'This preview link is wrong or has expired. Open the preview again from DatoCMS.',
    )
  return seeOther(event, withPreview(localTarget(query.get('redirect'), '/'), preview))
})
