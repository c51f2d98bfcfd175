import { setTimeout as sleep } from 'node:timers/promises'

/** The real services wait minutes and hours. The sandbox tries as often, with shorter waits. */
const RETRY_DELAYS_MS = [500, 1000, 2000, 4000, 8000, 30_000, 60_000, 120_000]

export interface Delivery {
  url: string
  headers: Record<string, string>
  body: (retriesSoFar: number) => string
  timeoutMs: number
  retries: number
}

/** Resolves to whether the receiver accepted it. Only a 2xx counts, and no redirect is followed. */
async function post(delivery: Delivery, retriesSoFar: number): Promise<boolean> {
  const response = await fetch(delivery.url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...delivery.headers },
    body: delivery.body(retriesSoFar),
    redirect: 'manual',
    signal: AbortSignal.timeout(delivery.timeoutMs),
  }).catch(() => undefined)
  if (!response) return false

  // Reading the body frees the connection.
  await response.arrayBuffer().catch(() => {})
  return response.ok
}

/** Delivers webhooks, and retries those that fail. */
export class Courier {
  private isClosed = false

  /** Resolves after the first try; retries go on in the background. */
  async send(delivery: Delivery, retriesSoFar = 0): Promise<void> {
    if (this.isClosed) return
    const isAccepted = await post(delivery, retriesSoFar)
    if (isAccepted || retriesSoFar >= delivery.retries) return
    void this.retry(delivery, retriesSoFar)
  }

  close(): void {
    this.isClosed = true
  }

  private async retry(delivery: Delivery, retriesSoFar: number): Promise<void> {
    await sleep(RETRY_DELAYS_MS[retriesSoFar], undefined, { ref: false })
    await this.send(delivery, retriesSoFar + 1)
  }
}
