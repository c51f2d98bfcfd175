import { setTimeout as sleep } from 'node:timers/promises'
import type { H3Event } from 'h3'
import { faultsForOperation } from './faults'
import type { CallFaults, Faults, ServiceName } from './faults'

export interface OperationStats {
  /** The number of calls, by operation name. */
  operations: Record<string, number>
  /** The highest number of calls that were open at one time. */
  maxConcurrent: number
}

/** Counts the calls to one service. */
class CallCounter {
  total = 0
  private open = 0
  private maxConcurrent = 0
  private readonly byOperation = new Map<string, number>()

  get stats(): OperationStats {
    return { operations: Object.fromEntries(this.byOperation), maxConcurrent: this.maxConcurrent }
  }

  start(operation: string): void {
    this.total += 1
    this.open += 1
    this.maxConcurrent = Math.max(this.maxConcurrent, this.open)
    this.byOperation.set(operation, (this.byOperation.get(operation) ?? 0) + 1)
  }

  finish(): void {
    this.open -= 1
  }

  resetStats(): void {
    this.byOperation.clear()
    this.maxConcurrent = this.open
  }
}

/** Runs `callback` once the response is sent or the client has gone. */
export function whenClosed(event: H3Event, callback: () => void): void {
  const response = event.node.res
  if (response.closed) callback()
  else response.once('close', callback)
}

/** Counts API calls and applies the faults set through `/_sandbox/faults`. */
export class Traffic {
  faults: Faults = {}
  private readonly counters = { shopify: new CallCounter(), datocms: new CallCounter() }
  private readonly faultsByCall = new WeakMap<H3Event, CallFaults>()

  get stats(): Record<ServiceName, { requests: number }> {
    const { shopify, datocms } = this.counters
    return { shopify: { requests: shopify.total }, datocms: { requests: datocms.total } }
  }

  get operationStats(): Record<ServiceName, OperationStats> {
    const { shopify, datocms } = this.counters
    return { shopify: shopify.stats, datocms: datocms.stats }
  }

  resetOperationStats(): void {
    for (const counter of Object.values(this.counters)) counter.resetStats()
  }

  /** Every API call starts here. Resolves to the status that it must fail with, if any. */
  async admit(
    event: H3Event,
    service: ServiceName,
    operation: string,
  ): Promise<number | undefined> {
    const counter = this.counters[service]
    counter.start(operation)
    whenClosed(event, () => counter.finish())

    const faults = faultsForOperation(this.faults[service], operation)
    this.faultsByCall.set(event, faults)
    if (faults.delayMs) await sleep(faults.delayMs, undefined, { ref: false })
    return faults.status
  }

  /** The faults that applied to a call when it was admitted. */
  faultsOf(event: H3Event): CallFaults {
    return this.faultsByCall.get(event) ?? {}
  }

  /** Holds back the answer of a call that has been handled, for `replyDelayMs`. */
  async delayReply(event: H3Event): Promise<void> {
    const { replyDelayMs } = this.faultsOf(event)
    if (replyDelayMs) await sleep(replyDelayMs, undefined, { ref: false })
  }
}
