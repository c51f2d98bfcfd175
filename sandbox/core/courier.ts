import { setTimeout as sleep } from 'node:timers/promises'

/** The services wait for minutes and hours between tries. The sandbox keeps their number and shortens the waits. */
const RETRY_DELAYS_MS = [500, 1000, 2000, 4000, 8000, 30_000, 60_000, 120_000]

export interface Delivery {
  url: string
  headers: Record<string, string>
  body: (retriesSoFar: number) => string
  timeoutMs: number
  retries: number
}

/** Delivers webhooks. Only a 2xx counts, and a redirect is not followed. */
export class Courier {
  private readonly closing = new AbortController()

  /** Resolves after the first try; retries go on in the background. */
  async send(delivery: Delivery, retriesSoFar = 0): Promise<void> {
    const { url, headers, body, timeoutMs, retries } = delivery
    if (this.closing.signal.aborted) return
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: body(retriesSoFar),
      redirect: 'manual',
      signal: AbortSignal.timeout(timeoutMs),
    }).catch(() => undefined)
    await response?.arrayBuffer().catch(() => {})
    if (response?.ok || retriesSoFar >= retries) return
    void sleep(RETRY_DELAYS_MS[retriesSoFar], undefined, { ref: false }).then(() =>
      this.send(delivery, retriesSoFar + 1),
    )
  }

  close(): void {
    this.closing.abort()
  }
}
