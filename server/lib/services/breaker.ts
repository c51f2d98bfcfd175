import { log } from '../log'

export type BreakerState = 'up' | 'denied' | 'failing' | 'down'

const FAILURES_TO_OPEN = 5
const PAUSE_MS = 2000

/** A circuit breaker: it stops calls to a service that keeps failing, except for a regular probe. */
export class Breaker {
  private failures = 0
  private nextProbeAt = 0
  private isDenied = false

  constructor(private readonly service: string) {}

  get state(): BreakerState {
    if (this.failures >= FAILURES_TO_OPEN) return 'down'
    if (this.failures > 0) return 'failing'
    return this.isDenied ? 'denied' : 'up'
  }

  allows(): boolean {
    if (this.state !== 'down') return true
    if (Date.now() < this.nextProbeAt) return false
    this.nextProbeAt = Date.now() + PAUSE_MS
    return true
  }

  succeeded(): void {
    if (this.state === 'down') log.info({ service: this.service }, 'A service answers again')
    this.failures = 0
    this.isDenied = false
  }

  /** It is reported, but stops no call: the refused token may be only the editors'. */
  denied(): void {
    this.isDenied = true
  }

  failed(): void {
    this.failures += 1
    if (this.failures !== FAILURES_TO_OPEN) return
    this.nextProbeAt = Date.now() + PAUSE_MS
    log.error({ service: this.service }, 'A service keeps failing, and is left alone for now')
  }
}

const breakers = new Map<string, Breaker>()

export function breakerOf(api: string): Breaker {
  const breaker = breakers.get(api) ?? new Breaker(api)
  breakers.set(api, breaker)
  return breaker
}
