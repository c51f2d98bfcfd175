import * as v from 'valibot'

function isRegularExpression(source: string): boolean {
  try {
    RegExp(source)
    return true
  } catch {
    return false
  }
}

const milliseconds = v.pipe(v.number(), v.minValue(0), v.maxValue(600_000))

const commonFaults = {
  /** Limits the other faults to the calls whose operation name it matches. */
  operation: v.optional(
    v.pipe(
      v.string(),
      v.check(isRegularExpression, (issue) => `${issue.received} is not a regular expression.`),
    ),
  ),
  status: v.optional(v.pipe(v.number(), v.integer(), v.minValue(200), v.maxValue(599))),
  /** The wait before a call is handled. */
  delayMs: v.optional(milliseconds),
  /** The wait between handling a call and answering it. */
  replyDelayMs: v.optional(milliseconds),
  rateLimit: v.optional(v.boolean()),
}

export const faultsSchema = v.strictObject({
  shopify: v.optional(v.strictObject({ ...commonFaults, lagMs: v.optional(milliseconds) })),
  datocms: v.optional(v.strictObject(commonFaults)),
})

export type Faults = v.InferOutput<typeof faultsSchema>
export type ServiceName = keyof Faults
export type CallFaults = NonNullable<Faults['datocms']>

/** Those of a service's faults that apply to one operation. */
export function faultsForOperation(faults: CallFaults | undefined, operation: string): CallFaults {
  if (!faults) return {}
  if (faults.operation === undefined) return faults
  return new RegExp(faults.operation).test(operation) ? faults : {}
}
