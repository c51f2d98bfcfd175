import * as v from 'valibot'
import { ServiceError } from '../failures'
import { t } from '../phrases'
import { parseInput } from '../http/endpoint'
import { defineFlash } from '../http/flash'
import { customerApi } from './client'
import { AddressCreate, AddressDelete, AddressUpdate, ProfileUpdate } from './documents'

const text = v.pipe(v.optional(v.string(), ''), v.trim(), v.maxLength(255))
const id = v.pipe(v.string(), v.regex(/^gid:\/\/shopify\/\w+\/\S{1,200}$/))
const address = {
  firstName: text,
  lastName: text,
  company: text,
  address1: text,
  address2: text,
  city: text,
  zip: text,
  zoneCode: v.pipe(text, v.toUpperCase()),
  territoryCode: text,
  phoneNumber: v.pipe(
    text,
    v.transform((number) => number.replace(/[\s()./-]/g, '')),
  ),
}

const changeSchema = v.variant('action', [
  v.object({ action: v.literal('profile'), firstName: text, lastName: text }),
  v.object({ action: v.literal('address-save'), id: v.optional(id), ...address }),
  v.object({ action: v.picklist(['address-delete', 'address-default']), id }),
])
type Change = v.InferOutput<typeof changeSchema>

/** `typed` is what a refused form held, so that nobody types it twice. */
const noticeSchema = v.object({
  message: v.string(),
  isProblem: v.boolean(),
  typed: v.optional(v.record(v.string(), v.optional(v.string()))),
})
export type AccountNotice = v.InferOutput<typeof noticeSchema>
export const accountFlash = defineFlash('account_notice', noticeSchema)

function send(change: Change): Promise<{ result: { userErrors: { message: string }[] } | null }> {
  if (change.action === 'profile')
    return customerApi(ProfileUpdate, {
      input: { firstName: change.firstName, lastName: change.lastName },
    })
  if (change.action !== 'address-save')
    return change.action === 'address-delete'
      ? customerApi(AddressDelete, { id: change.id })
      : customerApi(AddressUpdate, { id: change.id, isDefault: true })
  const { action: _, id, ...fields } = change
  const address = Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [name, value || null]),
  )
  return id ? customerApi(AddressUpdate, { id, address }) : customerApi(AddressCreate, { address })
}

/** Carries out one of the account's forms, and gives the page that then says how it went. */
export async function changeAccount(fields: unknown): Promise<string> {
  const change = parseInput(changeSchema, fields)
  const problem = await send(change).then(
    ({ result }) =>
      result?.userErrors.map(({ message }) => message).join(' ') ?? t('account.failed'),
    (error: unknown) => {
      if (!(error instanceof ServiceError)) throw error
      return t('account.failed')
    },
  )
  const notice = { message: problem || t('account.saved'), isProblem: !!problem }
  accountFlash.leave(
    { ...notice, typed: problem && change.action === 'address-save' ? change : undefined },
    notice,
  )
  return change.action === 'profile' ? '/account/profile' : '/account/addresses'
}
