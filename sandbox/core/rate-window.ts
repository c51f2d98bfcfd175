export interface Allowance {
  /** Below zero when this call is one too many. */
  remaining: number
  resetSeconds: number
}

/** Allows so many calls for each key in a fixed window. */
export class RateWindow {
  private readonly windows = new Map<string, { endsAt: number; count: number }>()

  constructor(
    readonly limit: number,
    private readonly lengthMs: number,
  ) {}

  count(key: string): Allowance {
    const now = Date.now()
    let window = this.windows.get(key)
    if (!window || window.endsAt <= now) {
      window = { endsAt: now + this.lengthMs, count: 0 }
      this.windows.set(key, window)
    }
    window.count += 1
    return {
      remaining: this.limit - window.count,
      resetSeconds: Math.ceil((window.endsAt - now) / 1000),
    }
  }
}
