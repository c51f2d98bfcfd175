import type { View } from '#vetrina/kit/app'
import { defineView, describePage, productCards, t } from '#vetrina/kit/server'
import { invitationCookie } from '../../invitation'

export interface ReviewView extends View {
  /** Null without an invitation. */
  productTitle: string | null
  isSent: boolean
}

async function reviewView(): Promise<ReviewView> {
  const invitation = await invitationCookie.read()
  const [product] = await productCards(invitation ? [invitation.productId] : [])
  return {
    ...describePage({ title: t('review.title'), path: '/review', noindex: true }),
    productTitle: product?.title ?? null,
    isSent: invitation?.isUsed ?? false,
  }
}

export default defineView(reviewView, { private: true })
