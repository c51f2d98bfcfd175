import { EMAIL } from '../accounts/customers'
import type { Attribute } from './types'

const DAY_MS = 86_400_000
const MAX_DAYS_AHEAD = 90
const MAX_NAME_LENGTH = 255
const MAX_MESSAGE_LENGTH = 200

function isAllowedDay(day: string, offsetMinutes: number): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(day)) return false
  const today = Math.floor((Date.now() - offsetMinutes * 60_000) / DAY_MS)
  const daysAhead = Date.parse(day) / DAY_MS - today
  return daysAhead >= 0 && daysAhead <= MAX_DAYS_AHEAD
}

/** Shopify looks at a gift card's attributes only if they ask it to send the card to someone. */
export function hasValidRecipient(attributes: Attribute[]): boolean {
  const valueOf = (name: string): string => attributes.find(({ key }) => key === name)?.value ?? ''
  const sends = valueOf('__shopify_send_gift_card_to_recipient')
  if (!sends) return true

  const email = valueOf('Recipient email')
  const name = valueOf('Recipient name')
  const message = valueOf('Message')
  const day = valueOf('Send on')
  if (sends === 'if_present' && !email && !name && !message && !day) return true

  if (!EMAIL.test(email)) return false
  if ([...name].length > MAX_NAME_LENGTH || [...message].length > MAX_MESSAGE_LENGTH) return false
  return !day || isAllowedDay(day, Number(valueOf('__shopify_offset')))
}
