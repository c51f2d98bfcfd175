import { createError, createRouter, defineEventHandler, readRawBody } from 'h3'
import type { H3Event, Router } from 'h3'
import * as v from 'valibot'
import { faultsSchema } from './faults'
import type { Faults } from './faults'
import type { Traffic } from './traffic'

/** Reads JSON whatever the content type, since `curl -d` calls every body a form. */
async function readFaults(event: H3Event): Promise<Faults> {
  const text = (await readRawBody(event)) ?? ''
  const faults = v.safeParse(v.pipe(v.string(), v.parseJson(), faultsSchema), text)
  if (!faults.success) throw createError({ statusCode: 400, data: v.summarize(faults.issues) })
  return faults.output
}

/** The controls that all services share: call counts and faults. */
export function trafficControls(traffic: Traffic): Router {
  const showStats = defineEventHandler(() => traffic.stats)
  const showOperations = defineEventHandler(() => traffic.operationStats)
  const resetOperations = defineEventHandler(() => {
    traffic.resetOperationStats()
    return null
  })
  const setFaults = defineEventHandler(async (event) => {
    traffic.faults = await readFaults(event)
    return traffic.faults
  })

  return createRouter()
    .get('/_sandbox/stats', showStats)
    .get('/_sandbox/stats/operations', showOperations)
    .delete('/_sandbox/stats/operations', resetOperations)
    .put('/_sandbox/faults', setFaults)
}
