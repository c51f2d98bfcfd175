import { collectDefaultMetrics } from 'prom-client'
import type { Limiter } from '../limiter'
import { gauge, registry } from '../metrics'
import { breakersInUse } from '../services/breaker'
import type { BreakerState } from '../services/breaker'
import { limitersInUse } from '../services/limits'
import { readHealth } from './health'

const STATE_NUMBERS: Record<BreakerState, number> = { up: 0, denied: 1, failing: 2, down: 3 }

function breakerStates(): Record<string, number> {
  const states = [...breakersInUse()].map(([api, { state }]) => [api, STATE_NUMBERS[state]])
  return Object.fromEntries(states)
}

function byLimiter(read: (limiter: Limiter) => number): Record<string, number> {
  return Object.fromEntries([...limitersInUse()].map(([api, limiter]) => [api, read(limiter)]))
}

let isWatching = false

/** Watching the event loop costs a little, so it starts with the first scrape. */
function startWatching(): void {
  if (isWatching) return
  isWatching = true
  collectDefaultMetrics({ register: registry })
  gauge('vetrina_breaker_state', '0 up, 1 denied, 2 failing, 3 down.', 'service', breakerStates)
  gauge('vetrina_service_calls_running', 'Calls that await an answer.', 'service', () =>
    byLimiter(({ running }) => running),
  )
  gauge('vetrina_service_calls_waiting', 'Calls that wait for their turn.', 'service', () =>
    byLimiter(({ waiting }) => waiting),
  )
}

/** This process's metrics, in Prometheus's text format. */
export async function metricsReport(): Promise<string> {
  startWatching()
  const { status, queue } = await readHealth()
  gauge('vetrina_jobs', 'Jobs in the queue.', 'state', () => queue ?? {})
  gauge('vetrina_health', 'The status that /api/health reports.', 'status', () => ({
    ok: Number(status === 'ok'),
    degraded: Number(status === 'degraded'),
  }))
  return registry.metrics()
}
