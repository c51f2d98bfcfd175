import { ClientError } from 'graphql-request'
import PQueue from 'p-queue'
import { jobMemory } from '../jobs/memory'
import { log } from '../log'

// Only a signed-in customer's call shows which permissions the Customer Account API has. The site
// remembers what such calls met, for `vetrina doctor`, and nothing about the customer.

/** By operation, the scopes that Shopify last asked for. Empty once it has been answered. */
export type AccessNotes = Record<string, string[]>

const KEY = 'account-access'
const SCOPE = /(?<=`)\w*(?:read|write)_\w+(?=`)/g
/** Stands for a scope that a refusal does not name. */
const UNNAMED = 'a permission that Shopify did not name'

/** What this process has stored, so that an unchanged outcome costs no write. */
const stored = new Map<string, string>()
const writes = new PQueue({ concurrency: 1 })

/** Empty for any failure but a missing permission. */
export function refusedScopes(error: unknown): string[] {
  if (!(error instanceof ClientError) || !Array.isArray(error.response.errors)) return []
  const scopes = error.response.errors
    .filter(({ extensions }) => extensions?.code === 'ACCESS_DENIED')
    .map(({ message }) => message.match(SCOPE)?.[0] ?? UNNAMED)
  return [...new Set(scopes)]
}

export async function readAccessNotes(): Promise<AccessNotes> {
  return (await jobMemory().get<AccessNotes>(KEY)) ?? {}
}

/** Stores in the background: no customer waits for it. */
export function noteAccess(operation: string, refused: string[]): void {
  const outcome = refused.join()
  if (stored.get(operation) === outcome) return
  stored.set(operation, outcome)

  async function write(): Promise<void> {
    const notes = await readAccessNotes()
    await jobMemory().set(KEY, { ...notes, [operation]: refused })
  }
  writes.add(write).catch((error: unknown) => {
    stored.delete(operation)
    log.warn({ err: error }, "An account call's outcome could not be remembered")
  })
}
