import { defineEndpoint } from '../../lib/http/endpoint'
import { signOut } from '../../lib/handlers/sign-in'
import { assertSameOrigin } from '../../lib/http/posts'

export default defineEndpoint(async (event) => {
  assertSameOrigin(event)
  return signOut(event)
})
