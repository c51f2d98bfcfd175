import { LRUCache } from 'lru-cache'
import * as v from 'valibot'
import { ServiceError } from '../failures'
import { t } from '../phrases'
import { parseInput } from '../http/endpoint'
import { customerAddresses } from './addresses'
import { customerApi, SignedOut } from './client'
import { AddressCreate, AddressDelete, AddressUpdate, ProfileUpdate } from './documents'
import { accountFlash } from './notice'
import { customerIdOf } from './oidc'
import { currentTokens } from './session'

/** A form that arrives again within this time is a double click. */
const REPEAT_MS = 5000

const text = v.pipe(v.optional(v.string(), ''), v.trim(), v.maxLength(255))
const id = v.pipe(v.string(), v.regex(/^gid:\/\/shopify\/\w+\/\S{1,200}$/))
const addressFields = {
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
  v.object({ action: v.literal('address-save'), id: v.optional(id), ...addressFields }),
  v.object({ action: v.picklist(['address-delete', 'address-default']), id }),
])
type Change = v.InferOutput<typeof changeSchema>

type AddressChange = Extract<Change, { action: 'address-save' }>

interface Answer {
  result: { userErrors: { message: string }[] } | null
}

const ALREADY_SAVED: Answer = { result: { userErrors: [] } }

async function saveAddress({ action: _action, id, ...fields }: AddressChange): Promise<Answer> {
  const entries = Object.entries(fields) as [keyof typeof fields, string][]
  const address = Object.fromEntries(entries.map(([name, value]) => [name, value || null]))
  if (id) return customerApi(AddressUpdate, { id, address })

  // An earlier try may have been saved without its answer arriving, or by another process.
  const saved = await customerAddresses()
  const exists = saved.some((other) =>
    entries.every(([name, value]) => (other[name] ?? '') === value),
  )
  return exists ? ALREADY_SAVED : customerApi(AddressCreate, { address })
}

function send(change: Change): Promise<Answer> {
  switch (change.action) {
    case 'profile': {
      const { firstName, lastName } = change
      return customerApi(ProfileUpdate, { input: { firstName, lastName } })
    }
    case 'address-save':
      return saveAddress(change)
    case 'address-delete':
      return customerApi(AddressDelete, { id: change.id })
    case 'address-default':
      return customerApi(AddressUpdate, { id: change.id, isDefault: true })
  }
}

/** Each customer's latest form, and its answer. */
const latestForms = new LRUCache<string, { content: string; answer: Promise<Answer> }>({
  max: 10_000,
  ttl: REPEAT_MS,
})

/** Both posts of a double click get the answer to the first. */
async function sendOnce(change: Change): Promise<Answer> {
  const tokens = await currentTokens()
  if (!tokens) throw new SignedOut()
  const customerId = customerIdOf(tokens)
  const content = JSON.stringify(change)
  const latest = latestForms.get(customerId)
  if (latest?.content === content) return latest.answer

  const answer = send(change).catch((error: unknown) => {
    latestForms.delete(customerId)
    throw error
  })
  latestForms.set(customerId, { content, answer })
  return answer
}

/** Empty if the change was saved. */
async function problemWith(change: Change): Promise<string> {
  try {
    const { result } = await sendOnce(change)
    if (!result) return t('account.failed')
    return result.userErrors.map(({ message }) => message).join(' ')
  } catch (error) {
    if (error instanceof ServiceError) return t('account.unconfirmed')
    throw error
  }
}

/** Changes the profile or an address, and gives the page that then says how it went. */
export async function changeAccount(fields: unknown): Promise<string> {
  const change = parseInput(changeSchema, fields)
  const problem = await problemWith(change)
  const notice = { message: problem || t('account.saved'), isProblem: problem !== '' }
  const typed = problem && change.action === 'address-save' ? change : undefined
  // Without what was typed, if that does not fit in the cookie.
  accountFlash.leave({ ...notice, typed }, notice)
  return change.action === 'profile' ? '/account/profile' : '/account/addresses'
}
