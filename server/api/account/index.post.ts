import { SignedOut } from '../../lib/account/client'
import { submitAccountForm } from '../../lib/handlers/account-forms'
import { defineEndpoint } from '../../lib/http/endpoint'
import { readPost } from '../../lib/http/posts'
import { seePage } from '../../lib/http/redirects'

export default defineEndpoint(async (event) => {
  const page = await submitAccountForm(await readPost(event)).catch((error: unknown) => {
    if (!(error instanceof SignedOut)) throw error
    return '/account'
  })
  return seePage(event, page)
})
