import { createRouter, defineEventHandler, readBody } from 'h3'
import type { SandboxContext, SandboxService } from './core/service'

const PATH = '/_sandbox/signups'
const MAX_SIGNUPS = 100

/** Plays a mailing list. It shows the latest sign-ups, and forgets them when it stops. */
export function createMailingList({ origin }: SandboxContext): SandboxService {
  const signups: unknown[] = []
  const list = defineEventHandler(() => signups)
  const add = defineEventHandler(async (event) => {
    const signup = await readBody(event)
    signups.push(signup)
    if (signups.length > MAX_SIGNUPS) signups.shift()
    return null
  })

  return {
    settings: { NUXT_SIGNUP_URL: origin + PATH, NUXT_SIGNUP_BACK_IN_STOCK: 'true' },
    router: createRouter().get(PATH, list).post(PATH, add),
  }
}
