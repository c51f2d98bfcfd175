import { defineEventHandler } from 'h3'
import { rememberCampaign } from '../lib/cart/campaign'
import { parseChange } from '../lib/cart/input'
import { seeCart, troubleReply } from '../lib/cart/reply'
import { troubleFrom } from '../lib/cart/failure'
import { changeVisitorCart } from '../lib/cart/visitor-cart'
import { isFormPost, readPost } from '../lib/http/posts'
import { neverStore } from '../lib/http/redirects'

/** What a shopper's own form can run into. The cart page explains these. */
const EXPLAINED = [400, 429, 503]

export default defineEventHandler(async (event) => {
  neverStore(event)
  try {
    const reply = await changeVisitorCart(parseChange(await readPost(event)))
    if (!isFormPost(event)) return reply
    rememberCampaign()
    return await seeCart(event, reply.notices)
  } catch (error) {
    const trouble = troubleFrom(error)
    return isFormPost(event) && EXPLAINED.includes(trouble.status)
      ? seeCart(event, [trouble.notice])
      : troubleReply(event, trouble)
  }
})
