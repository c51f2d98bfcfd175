import * as v from 'valibot'
import { defineEndpoint, parseInput, readPost, seePage } from '#vetrina/kit/server'
import { invitationCookie } from '../invitation'
import sendReview from '../jobs/send-review'

const formSchema = v.object({ stars: v.picklist(['1', '2', '3', '4', '5']) })

export default defineEndpoint(async (event) => {
  const { stars } = parseInput(formSchema, await readPost(event))
  const invitation = await invitationCookie.read()
  if (invitation && !invitation.isUsed) {
    const { reviewId, productId } = invitation
    await sendReview.enqueue({ id: reviewId, productId, stars: Number(stars) })
    await invitationCookie.write({ ...invitation, isUsed: true })
  }
  return seePage(event, '/review')
})
