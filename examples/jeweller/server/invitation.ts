import { sealedCookie } from '#vetrina/kit/server'

const ONE_HOUR = 60 * 60

interface Invitation {
  reviewId: string
  productId: string
  isUsed: boolean
}

/** Encrypted, so that a visitor cannot invite themselves. */
export const invitationCookie = sealedCookie<Invitation>('invitation', ONE_HOUR)
