import { subscribe } from 'node:diagnostics_channel'
import { setImmediate as nextTurn } from 'node:timers/promises'

/** Past this, a steady stream of connections holds the work back no longer. */
const LONGEST_WAIT_MS = 100

let acceptedConnections = 0
subscribe('net.server.socket', () => {
  acceptedConnections++
})

let lastInLine: Promise<void> = Promise.resolve()

async function waitUntilNoneIsAccepted(): Promise<void> {
  const deadline = performance.now() + LONGEST_WAIT_MS
  while (performance.now() < deadline) {
    const acceptedBefore = acceptedConnections
    await nextTurn()
    if (acceptedConnections === acceptedBefore) return
  }
}

/**
 * Await this before work that keeps the processor busy. Node accepts only one connection in each
 * turn of its event loop, so when renders make every turn long, a new visitor waits for seconds
 * behind a crawler's connections. Callers go on one in a turn, and only once none is waiting.
 */
export function quietTurn(): Promise<void> {
  lastInLine = lastInLine.then(waitUntilNoneIsAccepted)
  return lastInLine
}
