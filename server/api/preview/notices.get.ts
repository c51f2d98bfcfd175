import { invalidDraftNotices } from '../../lib/draft/invalid-drafts'
import { optional } from '../../lib/failures'
import { Refusal } from '../../lib/http/body'
import { defineEndpoint } from '../../lib/http/endpoint'
import { currentScope } from '../../lib/scope'

/** What the preview bar says on every page. */
export default defineEndpoint(async () => {
  if (!currentScope().draft) throw new Refusal(401, 'UNAUTHORIZED', 'Notices are for draft mode.')
  return { notices: await optional('the invalid drafts', invalidDraftNotices, []) }
})
