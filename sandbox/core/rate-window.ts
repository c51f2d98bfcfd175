/** Allows so many calls for each key in a fixed window. */
export class RateWindow {
  private readonly windows = new Map<string, { endsAt: number; count: number }>()

  constructor(
    readonly limit: number,
    private readonly lengthMs: number,
  ) {}

  /** `remaining` is below zero when this call is one too many. */
  count(key: string): { remaining: number; resetSeconds: number } {
    const now = Date.now()
    let window = this.windows.get(key)
    if (!window || window.endsAt <= now)
      this.windows.set(key, (window = { endsAt: now + this.lengthMs, count: 0 }))
    return {
      remaining: this.limit - ++window.count,
      resetSeconds: Math.ceil((window.endsAt - now) / 1000),
    }
  }
}
