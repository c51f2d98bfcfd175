import { readLimits, shortfalls, UPGRADE } from '#vetrina/cms/setup/limits'
import type { PlanLimit } from '#vetrina/cms/setup/limits'
import { catalogFacts } from '#vetrina/server/lib/commerce/readiness'
import { planMirror } from '#vetrina/server/lib/sync/mirror'
import { limitsClient, MIRROR_FEWER, newRecordsIn } from '../plan-limits'
import type { Report } from './report'

/** The sentences on a mirror that would not fit. The whole catalog is read only if it may not. */
async function mirrorShortfalls(records: PlanLimit): Promise<string[]> {
  const { productCount } = await catalogFacts()
  const fitsAnyway = !shortfalls([records], { items: productCount }).length
  if (fitsAnyway) return []
  const { changes } = await planMirror()
  return shortfalls([records], { items: newRecordsIn(changes) })
}

export async function checkPlanLimits(report: Report): Promise<void> {
  const limits = await readLimits(limitsClient())
  if (!limits) {
    return report.unknown("The plan's limits: set NUXT_DATOCMS_SETUP_TOKEN to read them.")
  }
  const records = limits.find(({ code }) => code === 'items')
  if (!records || records.limit === null) return report.ok('The plan does not limit records.')

  const usage = `${records.usage} of the plan's ${records.limit} records are in use`
  if (records.usage >= records.limit) {
    return report.fail(`${usage}, so no page, product or redirect can be added.`, UPGRADE)
  }
  // A shop or a mirror that cannot be read has been reported.
  const broken = await mirrorShortfalls(records).catch(() => undefined)
  if (!broken) return report.unknown(`${usage}. Whether the product mirror fits was not checked.`)
  report.expectNone(broken, {
    ok: `${usage}, and the product mirror fits.`,
    problem: 'The product mirror does not fit into the plan:',
    fix: `${UPGRADE} ${MIRROR_FEWER}`,
  })
}
