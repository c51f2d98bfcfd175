import * as v from 'valibot'
import { parseInput } from '../http/endpoint'
import { buyAgain } from './buy-again'
import { changeAccount } from '../account/changes'
import { requestReturn } from '../account/request-return'

const formSchema = v.looseObject({ action: v.string() })
const orderSchema = v.object({ order: v.pipe(v.string(), v.regex(/^\d{1,18}$/)) })

/** Carries out one of the account's forms, and gives the page that then says how it went. */
export function submitAccountForm(body: unknown): Promise<string> {
  const fields = parseInput(formSchema, body)
  switch (fields.action) {
    case 'buy-again':
      return buyAgain(parseInput(orderSchema, fields).order)
    case 'return':
      return requestReturn(parseInput(orderSchema, fields).order, fields)
    default:
      return changeAccount(fields)
  }
}
