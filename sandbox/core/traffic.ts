import { setTimeout as sleep } from 'node:timers/promises'
import * as v from 'valibot'

const milliseconds = v.pipe(v.number(), v.minValue(0), v.maxValue(600_000))
const commonFaults = {
  status: v.optional(v.pipe(v.number(), v.integer(), v.minValue(200), v.maxValue(599))),
  delayMs: v.optional(milliseconds),
  rateLimit: v.optional(v.boolean()),
}

export const faultsSchema = v.strictObject({
  shopify: v.optional(v.strictObject({ ...commonFaults, lagMs: v.optional(milliseconds) })),
  datocms: v.optional(v.strictObject(commonFaults)),
})

export type Faults = v.InferOutput<typeof faultsSchema>
export type ServiceName = keyof Faults

/** Counts API calls and holds the faults set through `/_sandbox/faults`. */
export class Traffic {
  faults: Faults = {}
  readonly stats: Record<ServiceName, { requests: number }> = {
    shopify: { requests: 0 },
    datocms: { requests: 0 },
  }

  /** Every API call starts here. Resolves to the status that it must fail with, if any. */
  async admit(service: ServiceName): Promise<number | undefined> {
    this.stats[service].requests++
    const { delayMs, status } = this.faults[service] ?? {}
    if (delayMs) await sleep(delayMs, undefined, { ref: false })
    return status
  }
}
