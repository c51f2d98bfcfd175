import { log } from '../log'
import { REPORTED_MS } from '../problems'

export type BreakerState = 'up' | 'denied' | 'failing' | 'down'

const FAILURES_TO_OPEN = 5
const PAUSE_MS = 2000
/** A probe that takes longer is likely to hang, so other requests stop waiting for it. */
const PROBE_WAIT_MS = 1000

interface Probe {
  requestId: string
  startedAt: number
  /** Never rejects. */
  ended: Promise<void>
}

function endsWithin({ ended }: Probe, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false)
    void ended.then(() => {
      clearTimeout(timer)
      resolve(true)
    })
  })
}

/** The breaker let no call through. */
export class BreakerOpen extends Error {}

/** A circuit breaker: it stops calls to a service that keeps failing, except for a regular probe. */
class Breaker {
  private failures = 0
  private lastFailureAt = 0
  private nextProbeAt = 0
  private probe: Probe | undefined
  private isDenied = false

  constructor(private readonly service: string) {}

  get state(): BreakerState {
    if (this.failures >= FAILURES_TO_OPEN) return 'down'
    if (this.failures > 0) return 'failing'
    return this.isDenied ? 'denied' : 'up'
  }

  /** An API that is seldom called keeps its last state for long, which then says little. */
  get isInTrouble(): boolean {
    return this.state !== 'up' && Date.now() - this.lastFailureAt < REPORTED_MS
  }

  /**
   * Makes the call, or rejects with `BreakerOpen`. A page makes several calls side by side, so those
   * beside a probe wait for its outcome. `call` itself reports how the service answered.
   */
  async run<T>(requestId: string, call: () => Promise<T>): Promise<T> {
    while (this.state === 'down') {
      if (Date.now() >= this.nextProbeAt) return this.runProbe(requestId, call)
      const hasProbeEnded = await this.waitForProbe(requestId)
      if (!hasProbeEnded) throw new BreakerOpen()
    }
    return call()
  }

  succeeded(): void {
    if (this.state === 'down') {
      log.info({ service: this.service }, 'A service answers again')
      // The same outage may have opened the breakers of the service's other APIs.
      for (const other of breakers.values()) other.nextProbeAt = 0
    }
    this.failures = 0
    this.isDenied = false
  }

  /** It is reported, but stops no call: the refused token may be only the editors'. */
  denied(): void {
    this.isDenied = true
    this.lastFailureAt = Date.now()
  }

  failed(): void {
    this.failures += 1
    this.lastFailureAt = Date.now()
    if (this.failures !== FAILURES_TO_OPEN) return
    this.nextProbeAt = Date.now() + PAUSE_MS
    log.error({ service: this.service }, 'A service keeps failing, and is left alone for now')
  }

  private runProbe<T>(requestId: string, call: () => Promise<T>): Promise<T> {
    const failuresBefore = this.failures
    const startedAt = Date.now()
    this.nextProbeAt = startedAt + PAUSE_MS

    const result = call()
    const end = (): void => {
      if (this.probe?.startedAt === startedAt) this.probe = undefined
      // A probe that was refused for a reason of its own has shown nothing, so the next call probes.
      if (this.failures === failuresBefore) this.nextProbeAt = 0
    }
    this.probe = { requestId, startedAt, ended: result.then(end, end) }
    return result
  }

  private async waitForProbe(requestId: string): Promise<boolean> {
    const { probe } = this
    if (!probe) return false
    if (probe.requestId === requestId) {
      const failuresBefore = this.failures
      await probe.ended
      // After a probe that hung, the next one is due at once. This request has waited enough.
      return this.failures <= failuresBefore
    }
    const waitMs = probe.startedAt + PROBE_WAIT_MS - Date.now()
    return waitMs > 0 && endsWithin(probe, waitMs)
  }
}

const breakers = new Map<string, Breaker>()

export function breakerOf(api: string): Breaker {
  const breaker = breakers.get(api) ?? new Breaker(api)
  breakers.set(api, breaker)
  return breaker
}

export function breakersInUse(): ReadonlyMap<string, Breaker> {
  return breakers
}
