import { Counter, Gauge, Histogram, Registry } from 'prom-client'

/** How a shared page was answered: from the cache, by a render, or with a last good copy. */
export type CacheResult = 'hit' | 'miss' | 'stale'

export const registry = new Registry()

/** Adds one to a label's count. It allocates nothing, so the cache's hit path may call it. */
type Count<Label extends string> = (label: Label) => void

/** Counts in plain numbers, which prom-client reads only when the metrics are asked for. */
function counter<Label extends string>(
  name: string,
  help: string,
  labelName: string,
): Count<Label> {
  const totals = new Map<Label, number>()
  const metric = new Counter({
    name,
    help,
    labelNames: [labelName],
    registers: [],
    collect() {
      this.reset()
      for (const [label, total] of totals) this.inc({ [labelName]: label }, total)
    },
  })
  registry.registerMetric(metric)
  return (label) => {
    totals.set(label, (totals.get(label) ?? 0) + 1)
  }
}

/** A gauge whose values, by label, are read when the metrics are asked for. */
export function gauge(
  name: string,
  help: string,
  labelName: string,
  read: () => Record<string, number> | Promise<Record<string, number>>,
): void {
  const metric = new Gauge({
    name,
    help,
    labelNames: [labelName],
    registers: [],
    async collect() {
      const values = await read()
      this.reset()
      for (const [label, value] of Object.entries(values)) this.set({ [labelName]: label }, value)
    },
  })
  // Development evaluates a changed module again.
  registry.removeSingleMetric(name)
  registry.registerMetric(metric)
}

export const countPage = counter<CacheResult>(
  'vetrina_page_responses_total',
  'Shared responses, by what the cache did.',
  'result',
)

export const countRender = counter<'visitor' | 'background'>(
  'vetrina_renders_total',
  'Renders of shared responses, by who asked for them.',
  'cause',
)

/** A reason is a constant in snake case, such as `render_queue`: each makes a series. */
export const countRefusal = counter<string>(
  'vetrina_refusals_total',
  'Requests and calls that were turned away to protect the site.',
  'reason',
)

export const countCartFailure = counter<string>(
  'vetrina_cart_failures_total',
  'Cart and checkout requests that failed.',
  'code',
)

const callSeconds = new Histogram({
  name: 'vetrina_service_call_seconds',
  help: 'Calls that were sent to a service, and how long they took.',
  labelNames: ['service', 'outcome'],
  buckets: [0.025, 0.05, 0.1, 0.25, 0.5, 1, 2, 4],
  registers: [registry],
})

export function observeCall(service: string, outcome: 'ok' | 'failed', ms: number): void {
  callSeconds.observe({ service, outcome }, ms / 1000)
}
