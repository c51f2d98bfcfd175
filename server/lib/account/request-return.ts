import * as v from 'valibot'
import { fieldsInGroup, normalizeLineBreaks } from '#vetrina/shared/cart-forms'
import type { Fields } from '#vetrina/shared/cart-forms'
import { ServiceError } from '../failures'
import { parseInput } from '../http/endpoint'
import { t } from '../phrases'
import { customerApi, SignedOut } from './client'
import { accountFlash } from './notice'
import { RequestReturn } from './return-documents'
import { planReturn } from './return-plan'
import type { ReturnRequest } from './return-plan'
import { orderReturns } from './returns'
import { inCustomersTurn } from './turns'

/** Shopify's limit. */
const MAX_NOTE_LENGTH = 300
const MAX_LINES = 50

const shortText = v.pipe(v.optional(v.string(), ''), v.maxLength(255))
const requestSchema = v.object({
  latest: shortText,
  note: v.pipe(v.optional(v.string(), ''), v.transform(normalizeLineBreaks), v.trim()),
  items: v.pipe(
    v.array(
      v.object({
        line: shortText,
        quantity: v.pipe(v.string(), v.regex(/^\d{0,5}$/), v.transform(Number)),
        reason: shortText,
      }),
    ),
    v.maxLength(MAX_LINES),
  ),
})

function readRequest(fields: Fields): ReturnRequest {
  const items = fieldsInGroup(fields, 'quantity').map(({ key, value }) => ({
    line: key,
    quantity: value,
    reason: fields[`reason[${key}]`],
  }))
  return parseInput(requestSchema, { ...fields, items })
}

/** Under the form's own names. */
function typedIn({ items, note }: ReturnRequest): Record<string, string> {
  const typed: Record<string, string> = { note }
  for (const { line, quantity, reason } of items) {
    if (quantity) typed[`quantity[${line}]`] = String(quantity)
    if (reason) typed[`reason[${line}]`] = reason
  }
  return typed
}

/** Empty if Shopify has the request. */
async function send(orderNumber: string, request: ReturnRequest): Promise<string> {
  const current = await orderReturns(orderNumber)
  const plan = current && planReturn(request, current)
  if (!plan || plan.kind === 'changed') return t('return.changed')
  if (plan.kind === 'sentAlready') return ''

  const id = `gid://shopify/Order/${orderNumber}`
  const { result } = await customerApi(RequestReturn, { id, items: plan.items })
  if (result?.return) return ''
  const messages = new Set(result?.userErrors.map(({ message }) => message))
  return [...messages].join(' ') || t('account.failed')
}

async function problemWith(orderNumber: string, request: ReturnRequest): Promise<string> {
  const items = request.items.filter(({ quantity }) => quantity > 0)
  // A reason beside no quantity is an item that the customer meant to return too.
  const lacksQuantity = request.items.some(({ quantity, reason }) => reason && !quantity)
  if (!items.length || lacksQuantity) return t('return.nothingChosen')
  if (request.note.length > MAX_NOTE_LENGTH) {
    return t('cart.notice.badNote', { max: MAX_NOTE_LENGTH })
  }
  try {
    return await inCustomersTurn(() => send(orderNumber, { ...request, items }))
  } catch (error) {
    if (error instanceof SignedOut) return t('account.failed')
    if (error instanceof ServiceError) return t('account.unconfirmed')
    throw error
  }
}

/** Asks the shop for a return, and gives the page that then says how it went. */
export async function requestReturn(orderNumber: string, fields: Fields): Promise<string> {
  const request = readRequest(fields)
  const problem = await problemWith(orderNumber, request)
  if (problem) {
    const notice = { message: problem, isProblem: true }
    // As much of what was typed as fits in the cookie.
    accountFlash.leave(
      { ...notice, typed: typedIn(request) },
      { ...notice, typed: { note: request.note } },
      notice,
    )
  } else {
    accountFlash.leave({ message: t('return.sent'), isProblem: false })
  }
  return `/account/orders/${orderNumber}`
}
