import { invalidDraftChanges } from '../../lib/draft/invalid-drafts'
import { openChannel } from '../../lib/draft/listen'
import { Refusal } from '../../lib/http/body'
import { defineEndpoint } from '../../lib/http/endpoint'
import { currentScope } from '../../lib/scope'

/** A page's own channel leaves invalid drafts out, so it hears nothing when one is saved again. */
export default defineEndpoint(async () => {
  const { draft } = currentScope()
  if (!draft) throw new Refusal(401, 'UNAUTHORIZED', 'Real-time updates are for draft mode.')
  return openChannel([await invalidDraftChanges()], { includeInvalid: true })
})
