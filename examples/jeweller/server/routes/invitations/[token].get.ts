import { defineEndpoint, seePage } from '#vetrina/kit/server'
import { invitationCookie } from '../../invitation'
import { redeemInvitation } from '../../services/ratings'

/** The link in the email that asks for a review. Its token works once. */
export default defineEndpoint(async (event) => {
  const productId = await redeemInvitation(getRouterParam(event, 'token') ?? '')
  if (productId) {
    await invitationCookie.write({ reviewId: crypto.randomUUID(), productId, isUsed: false })
  }
  return seePage(event, '/review')
})
