import { setResponseStatus } from 'h3'
import { fieldsOf } from '../lib/cart/input'
import { askForRestockAlert } from '../lib/handlers/restock-alert'
import { defineEndpoint } from '../lib/http/endpoint'
import { signUp, SIGNUP_STATUSES } from '../lib/signup'
import { restockFlash, signupFlash } from '../lib/views/signup'
import { isFormPost, readPost } from '../lib/http/posts'
import { seePage } from '../lib/http/redirects'

export default defineEndpoint(async (event) => {
  const fields = fieldsOf(await readPost(event))
  const { outcome, productPath } = fields.variant
    ? await askForRestockAlert(event, fields, String(fields.variant))
    : { outcome: await signUp(event, fields) }
  if (isFormPost(event)) {
    signupFlash.leave(outcome)
    if (productPath) restockFlash.leave(productPath)
    return seePage(event, '/signup')
  }
  setResponseStatus(event, SIGNUP_STATUSES[outcome])
  return { outcome }
})
