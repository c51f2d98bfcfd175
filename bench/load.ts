import { setTimeout as sleep } from 'node:timers/promises'
import { inParallel } from './tools'

/** How many answers had each status. 0 stands for a request that got none. */
export type StatusCounts = Map<number, number>

export interface Load {
  /** Sends no more requests, and waits for those that are open. */
  stop: () => Promise<StatusCounts>
}

/** A header that a trusted proxy would add, with one of 250 addresses set aside for examples. */
export function forwardedFor(
  network: 'crawlers' | 'buyers',
  serial: number,
): Record<string, string> {
  const prefix = network === 'crawlers' ? '198.51.100' : '203.0.113'
  return { 'x-forwarded-for': `${prefix}.${1 + (serial % 250)}` }
}

export function addTo(counts: StatusCounts, status: number): void {
  counts.set(status, (counts.get(status) ?? 0) + 1)
}

export async function statusOf(response: Promise<Response>): Promise<number> {
  try {
    const answer = await response
    await answer.arrayBuffer()
    return answer.status
  } catch {
    return 0
  }
}

/** Keeps this many clients asking, each with a pause between an answer and its next request. */
export function startLoad(
  { clients, pauseMs }: { clients: number; pauseMs: number },
  send: (serial: number) => Promise<Response>,
): Load {
  const counts: StatusCounts = new Map()
  let serial = 0
  let isStopped = false
  const running = inParallel(clients, async () => {
    // Spread out, so that the clients do not ask in waves.
    await sleep(Math.random() * pauseMs)
    while (!isStopped) {
      serial++
      addTo(counts, await statusOf(send(serial)))
      await sleep(pauseMs)
    }
  })
  return {
    async stop() {
      isStopped = true
      await running
      return counts
    },
  }
}

/** Sends at a steady rate, however long the answers take. */
export function startSteadyLoad(
  perSecond: number,
  send: (serial: number) => Promise<Response>,
): Load {
  const answers: Promise<number>[] = []
  const ticks = setInterval(() => answers.push(statusOf(send(answers.length))), 1000 / perSecond)
  return {
    async stop() {
      clearInterval(ticks)
      const counts: StatusCounts = new Map()
      for (const status of await Promise.all(answers)) addTo(counts, status)
      return counts
    },
  }
}

export function describeStatuses(counts: StatusCounts): string {
  const ascending = [...counts].toSorted(([left], [right]) => left - right)
  return ascending.map(([status, count]) => `${count} × ${status || 'no answer'}`).join(', ')
}
