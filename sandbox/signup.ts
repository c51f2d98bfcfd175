import { createRouter, defineEventHandler, readBody } from 'h3'
import type { SandboxContext, SandboxService } from './core/service'

const PATH = '/_sandbox/signups'
const KEPT = 100

/** Plays a mailing list. It shows the latest sign-ups, and forgets them when it stops. */
export function createMailingList({ origin }: SandboxContext): SandboxService {
  let received: unknown[] = []
  return {
    settings: { NUXT_SIGNUP_URL: origin + PATH },
    router: createRouter()
      .get(
        PATH,
        defineEventHandler(() => received),
      )
      .post(
        PATH,
        defineEventHandler(async (event) => {
          const entry = await readBody(event)
          received = [...received.slice(1 - KEPT), entry]
          return null
        }),
      ),
  }
}
