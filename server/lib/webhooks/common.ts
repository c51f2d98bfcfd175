import { log } from '../log'
import { noteProblem } from '../problems'
import { Refusal } from '../http/body'

export const MAX_WEBHOOK_BYTES = 2 * 1024 * 1024

/** Acknowledges only what has been done or stored. Otherwise the sender tries again. */
export async function acknowledgeAfter(...work: Promise<void>[]): Promise<{ handled: true }> {
  const results = await Promise.allSettled(work)
  const failure = results.find((result) => result.status === 'rejected')
  if (!failure) return { handled: true }
  log.error({ err: failure.reason }, 'A webhook could not be taken')
  noteProblem('webhook_refused')
  throw new Refusal(503, 'UNAVAILABLE', 'The webhook could not be taken. Send it again.')
}
