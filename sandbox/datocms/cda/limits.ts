import { RateWindow } from '../../core/rate-window'

const MAX_CONCURRENT = 40

/** The Delivery API's limits: 40 calls a second and 1,000 a minute for a token, and 40 at once. */
export class DeliveryLimits {
  private readonly windows = [new RateWindow(40, 1000), new RateWindow(1000, 60_000)]
  private openCalls = 0

  /** Takes one of the project's places for a call. Whoever gets one must `release` it. */
  acquire(): boolean {
    if (this.openCalls >= MAX_CONCURRENT) return false
    this.openCalls += 1
    return true
  }

  release(): void {
    this.openCalls -= 1
  }

  /** Counts a token's call. Returns the seconds that it must wait, or 0 when it is allowed. */
  countCall(token: string): number {
    let waitSeconds = 0
    for (const window of this.windows) {
      const { remaining, resetSeconds } = window.count(token)
      if (remaining < 0) waitSeconds = Math.max(waitSeconds, resetSeconds)
    }
    return waitSeconds
  }
}
