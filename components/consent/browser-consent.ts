import { CONSENT_COOKIE, effectiveConsent } from '#vetrina/shared/analytics'
import type { Consent } from '#vetrina/shared/analytics'

/** Undefined while the visitor has neither chosen nor turned on Global Privacy Control. */
export function browserConsent(): Consent | undefined {
  const hasOptedOut = !!(navigator as { globalPrivacyControl?: boolean }).globalPrivacyControl
  return effectiveConsent(readBrowserCookie(CONSENT_COOKIE), hasOptedOut)
}
