import { log } from '../log'
import type { Service } from '../settings-check'

/** These further APIs have hosts and limits of their own, so they fail apart from their service's main one. */
export type Api = Service | 'shopify-accounts' | 'datocms-search' | 'datocms-listen'

const FAILURES_TO_OPEN = 5
const PAUSE_MS = 2000

/** Stops calls to a service that keeps failing, and lets one through now and then to see if it is back. */
class Breaker {
  private failures = 0
  private nextProbeAt = 0
  private isDenied = false

  constructor(private readonly service: Api) {}

  get state(): 'up' | 'denied' | 'failing' | 'down' {
    return this.failures >= FAILURES_TO_OPEN
      ? 'down'
      : this.failures
        ? 'failing'
        : this.isDenied
          ? 'denied'
          : 'up'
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
    if (++this.failures !== FAILURES_TO_OPEN) return
    this.nextProbeAt = Date.now() + PAUSE_MS
    log.error({ service: this.service }, 'A service keeps failing, and is left alone for now')
  }
}

export const breakers: Record<Api, Breaker> = {
  'shopify': new Breaker('shopify'),
  'shopify-accounts': new Breaker('shopify-accounts'),
  'datocms': new Breaker('datocms'),
  'datocms-search': new Breaker('datocms-search'),
  'datocms-listen': new Breaker('datocms-listen'),
}
