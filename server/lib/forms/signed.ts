import type { FormBlockData, FormDefinition } from '#vetrina/shared/forms'
import { withoutMarkers } from '#vetrina/shared/markers'
import { currentScope } from '../scope'
import { isSameSecret, signature } from '../secrets'

const VERSION = '1'
/** A person needs this long to read a message and press the button again. */
const TICKET_WAIT_MS = 1500
const TICKET_LIFETIME_MS = 60 * 60_000

function sign(purpose: string, text: string): string {
  const { draft, market } = currentScope()
  // What was signed for a draft or for another market proves nothing here.
  const context = `form ${purpose} ${market.id} ${draft ? 'draft' : 'published'}`
  return `${VERSION}.${text}.${signature(context, text).toString('base64url')}`
}

function verified(purpose: string, token: string): string | undefined {
  const text = token.split('.')[1] ?? ''
  return isSameSecret(token, sign(purpose, text)) ? text : undefined
}

/** It holds nothing of a visitor or of the time, so a cached page can carry it. */
export function signedCopyOf(form: FormDefinition): string {
  const json = JSON.stringify(withoutMarkers({ ...form, text: undefined }))
  return sign('copy', Buffer.from(json).toString('base64url'))
}

/** The form as the visitor saw it, if this site signed the copy. */
export function readSignedCopy(signedCopy: string): FormBlockData | undefined {
  const text = verified('copy', signedCopy)
  if (!text) return undefined
  const form: FormDefinition = JSON.parse(Buffer.from(text, 'base64url').toString())
  return { ...form, signedCopy }
}

export function issueTicket(formId: string): string {
  return sign(`ticket ${formId}`, String(Date.now()))
}

export function ticketState(formId: string, ticket: string): 'good' | 'early' | 'none' {
  const issuedAt = verified(`ticket ${formId}`, ticket)
  if (!issuedAt) return 'none'
  const age = Date.now() - Number(issuedAt)
  if (age > TICKET_LIFETIME_MS) return 'none'
  return age < TICKET_WAIT_MS ? 'early' : 'good'
}
