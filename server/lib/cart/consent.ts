import { getRequestHeader } from 'h3'
import { CONSENT_COOKIE, effectiveConsent } from '#vetrina/shared/analytics'
import type { Consent } from '#vetrina/shared/analytics'
import { readCookie, visitorEvent } from '../http/cookies'

/** Undefined while the visitor has neither chosen nor sent Global Privacy Control. */
export function visitorConsent(): Consent | undefined {
  const hasOptedOut = getRequestHeader(visitorEvent(), 'sec-gpc') === '1'
  return effectiveConsent(readCookie(CONSENT_COOKIE), hasOptedOut)
}
