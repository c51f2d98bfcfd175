import { mergeAttributes } from '#vetrina/shared/attributes'
import type { Attribute } from '#vetrina/shared/attributes'
import {
  IF_PRESENT,
  isDay,
  namesRecipient,
  RECIPIENT_EMAIL,
  SEND_ON,
  SEND_TO_RECIPIENT,
  sendingDays,
  ZONE_OFFSET,
} from '#vetrina/shared/gift-recipient'
import { valueOf } from '#vetrina/shared/line-fields'
import type { LineField } from '#vetrina/shared/line-fields'
import { isEmail } from '../email'

// The decisions about a line's attributes. They read no service.

export type Fault = 'missing' | 'tooLong' | 'badChoice' | 'badEmail' | 'badDay'

const MAX_OFFSET_MINUTES = 14 * 60
/** Spaces, and characters without a shape, such as the zero-width space. */
const BLANK = /^[\s\p{Default_Ignorable_Code_Point}]*$/u

function offsetOf(attributes: Attribute[]): number {
  const minutes = Number(valueOf(attributes, ZONE_OFFSET))
  return Math.abs(minutes) <= MAX_OFFSET_MINUTES ? minutes : 0
}

function isSendingDay(day: string, attributes: Attribute[], now: Date): boolean {
  const { min, max } = sendingDays(now, offsetOf(attributes))
  return isDay(day) && day >= min && day <= max
}

export function faultOf(field: LineField, attributes: Attribute[], now: Date): Fault | undefined {
  const value = valueOf(attributes, field.key).trim()
  if (field.required && BLANK.test(value)) return 'missing'
  if (!value) return undefined
  if (field.maxLength && [...value].length > field.maxLength) return 'tooLong'
  if (field.type === 'choice' && !field.choices?.includes(value)) return 'badChoice'
  if (field.type === 'email' && !isEmail(value)) return 'badEmail'
  if (field.type === 'date' && !isSendingDay(value, attributes, now)) return 'badDay'
  return undefined
}

/** The length was checked without the spaces around an answer, so the order gets none either. */
export function withTrimmedAnswers(attributes: Attribute[], fields: LineField[]): Attribute[] {
  const asked = new Set(fields.map(({ key }) => key))
  return attributes.map(({ key, value }) => ({ key, value: asked.has(key) ? value.trim() : value }))
}

/**
 * A gift card's attributes as Shopify needs them, and the recipient's fields that apply. With
 * nothing filled in, the card goes to its buyer.
 */
export function settleRecipient(
  attributes: Attribute[],
  recipientFields: LineField[],
  /** Stands in for a browser that did not tell its time zone. */
  marketOffset: number,
): { attributes: Attribute[]; fields: LineField[] } {
  if (!namesRecipient(attributes)) return { attributes, fields: [] }

  const isStarted = recipientFields.some(({ key }) => valueOf(attributes, key))
  const isSent = isStarted || valueOf(attributes, SEND_TO_RECIPIENT) !== IF_PRESENT
  const offset = valueOf(attributes, ZONE_OFFSET) ? offsetOf(attributes) : marketOffset
  const settled = mergeAttributes(attributes, [
    { key: SEND_TO_RECIPIENT, value: isSent ? IF_PRESENT : '' },
    { key: ZONE_OFFSET, value: valueOf(attributes, SEND_ON) ? String(offset) : '' },
  ])
  if (!isSent) return { attributes: settled, fields: [] }

  const fields = recipientFields.map((field) =>
    field.key === RECIPIENT_EMAIL ? { ...field, required: true } : field,
  )
  return { attributes: settled, fields }
}

/** The minutes that a time zone is behind UTC, as a browser's `getTimezoneOffset` counts them. */
export function zoneOffset(timeZone: string, now: Date): number {
  // Swedish writes dates as ISO 8601 does.
  const wallClock = now.toLocaleString('sv-SE', { timeZone }).replace(' ', 'T')
  return Math.round((now.getTime() - Date.parse(`${wallClock}Z`)) / 60_000)
}

/** Whether the attributes answer a translation of the fields, which may not ask for less. */
export function answersTranslation(
  attributes: Attribute[],
  own: LineField[],
  translated: LineField[],
  now: Date,
): boolean {
  const requiredCount = (fields: LineField[]): number =>
    fields.filter(({ required }) => required).length
  if (requiredCount(translated) < requiredCount(own)) return false
  return translated.every((field) => !faultOf(field, attributes, now))
}
