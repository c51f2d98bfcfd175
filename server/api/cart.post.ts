import { defineEventHandler } from 'h3'
import { rememberCampaign } from '../lib/cart/campaign'
import { submitForm } from '../lib/cart/forms'
import { fieldsOf, parseChange } from '../lib/cart/input'
import { failureReply } from '../lib/cart/reply'
import { VisitorCart } from '../lib/cart/visitor-cart'
import { isFormPost, readPost } from '../lib/http/posts'
import { neverStore } from '../lib/http/redirects'

export default defineEventHandler(async (event) => {
  neverStore(event)
  const cart = await VisitorCart.open()
  try {
    const fields = fieldsOf(await readPost(event))
    if (!isFormPost(event)) return await cart.change(parseChange(fields))
    rememberCampaign()
    return await submitForm(event, cart, fields)
  } catch (error) {
    return failureReply(event, await cart.failure(error))
  }
})
