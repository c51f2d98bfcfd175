import type { Consent } from '#vetrina/shared/analytics'
import { consentOf } from '../analytics'
import { visitorEvent } from '../http/cookies'

/** Undefined while the visitor has neither chosen nor sent Global Privacy Control. */
export function visitorConsent(): Consent | undefined {
  return consentOf(visitorEvent())
}
