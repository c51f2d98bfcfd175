import type { Attribute } from './attributes'
import type { LineField } from './line-fields'

// Shopify sends a gift card to someone else when its line has these attributes. It reads the keys
// in English, whatever the shopper's language.

export const SEND_TO_RECIPIENT = '__shopify_send_gift_card_to_recipient'
/** The value of `SEND_TO_RECIPIENT` for a form that may be left empty. */
export const IF_PRESENT = 'if_present'
/** The shopper's time zone, in minutes behind UTC. */
export const ZONE_OFFSET = '__shopify_offset'
export const RECIPIENT_EMAIL = 'Recipient email'
export const SEND_ON = 'Send on'
export const MAX_DAYS_AHEAD = 90

const DAY_MS = 86_400_000

type Phrase = `purchase.recipient${'Email' | 'Name' | 'Message' | 'Day'}`

export function recipientFields(t: (phrase: Phrase) => string): LineField[] {
  return [
    { key: RECIPIENT_EMAIL, label: t('purchase.recipientEmail'), type: 'email' },
    { key: 'Recipient name', label: t('purchase.recipientName'), type: 'text', maxLength: 255 },
    { key: 'Message', label: t('purchase.recipientMessage'), type: 'longText', maxLength: 200 },
    { key: SEND_ON, label: t('purchase.recipientDay'), type: 'date' },
  ]
}

export function namesRecipient(attributes: Attribute[]): boolean {
  return attributes.some(({ key }) => key === SEND_TO_RECIPIENT || key === RECIPIENT_EMAIL)
}

/** Whether this is a day of the calendar, written as 2027-03-01. */
export function isDay(text: string): boolean {
  return new Date(text).toJSON()?.slice(0, 10) === text
}

/** The first and the last day on which a gift card can be sent. */
export function sendingDays(now: Date, offsetMinutes: number): { min: string; max: string } {
  const localTime = now.getTime() - offsetMinutes * 60_000
  const dayAfter = (days: number): string =>
    new Date(localTime + days * DAY_MS).toJSON().slice(0, 10)
  return { min: dayAfter(0), max: dayAfter(MAX_DAYS_AHEAD) }
}
