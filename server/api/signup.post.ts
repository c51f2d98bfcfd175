import { setResponseStatus } from 'h3'
import { defineEndpoint } from '../lib/http/endpoint'
import { signUp, SIGNUP_STATUSES } from '../lib/signup'
import { signupFlash } from '../lib/views/signup'
import { isFormPost, readPost } from '../lib/http/posts'
import { seePage } from '../lib/http/redirects'

export default defineEndpoint(async (event) => {
  const fields = await readPost(event)
  const outcome = await signUp(event, fields)
  if (isFormPost(event)) {
    signupFlash.leave(outcome)
    return seePage(event, '/signup')
  }
  setResponseStatus(event, SIGNUP_STATUSES[outcome])
  return { outcome }
})
