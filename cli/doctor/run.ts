import { layerRoots, markets } from '#vetrina/config/current'
import { jobQueue } from '#vetrina/server/lib/jobs'
import { log } from '#vetrina/server/lib/log'
import { closeRedis } from '#vetrina/server/lib/redis'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { settings } from '#vetrina/server/lib/settings'
import { isConfigured, missingSettings, SERVICE_NAMES } from '#vetrina/server/lib/settings-check'
import type { Service } from '#vetrina/server/lib/settings-check'
import { adoptSandboxSettings } from '../sandbox/adopt'
import { counted } from '../terminal'
import { checkContent } from './content'
import { checkDatoCms } from './datocms'
import { checkPhrases } from './phrases'
import { tryDatoCms, tryShopify } from './live/run'
import { Report } from './report'
import { checkShopify } from './shopify'
import { checkSite } from './site'

const SERVICES: Service[] = ['shopify', 'datocms']
const CHECKS = { shopify: checkShopify, datocms: checkDatoCms }
const LIVE_CHECKS = { shopify: tryShopify, datocms: tryDatoCms }
const ADD_SETTING = 'Add it to .env, as docs/going-live.md describes.'

async function checkService(report: Report, service: Service, live: boolean): Promise<void> {
  const missing = missingSettings(service, settings())
  for (const finding of missing) report.fail(finding, ADD_SETTING)
  if (missing.length) return

  try {
    await runInScope(createScope(), () => CHECKS[service](report))
    if (live) await runInScope(createScope(), () => LIVE_CHECKS[service](report))
  } catch (error) {
    report.fail(
      `The checks stopped. ${(error as Error).message}`,
      'Check that the service is up, and run `vetrina doctor` again.',
    )
  }
}

async function checkJobs(report: Report): Promise<void> {
  try {
    const failedJobs = await jobQueue().failed()
    const failures = failedJobs.map(({ name, reason }) => `${name}: ${reason}`)
    report.expectNone(failures, {
      ok: 'No job has failed.',
      problem: 'These jobs have failed for good:',
      fix: 'Mend the cause, then run `vetrina jobs --retry`.',
    })
  } catch (error) {
    report.fail(
      `The queue cannot be read. ${(error as Error).message}`,
      'Check NUXT_REDIS_URL, or NUXT_DATA_DIR.',
    )
  }
  await closeRedis()
}

/** Gives whether nothing would break the site. */
export async function runDoctor({ live }: { live: boolean }): Promise<boolean> {
  log.level = 'silent'
  const report = new Report()
  // Asked first, since the sandbox's settings make every service look configured.
  const configured = SERVICES.filter((service) => isConfigured(service, process.env))
  const hasSandbox = adoptSandboxSettings()

  for (const service of SERVICES) {
    const name = SERVICE_NAMES[service]
    if (configured.includes(service)) {
      report.heading(name)
      await checkService(report, service, live)
    } else if (hasSandbox) {
      report.heading(`${name} (played by the sandbox)`)
      await checkService(report, service, live)
    } else {
      report.heading(name)
      report.fail(`${name} is not configured, and no sandbox is running.`, ADD_SETTING)
    }
  }
  report.heading('Site')
  await checkSite(report)

  report.heading('Content')
  await checkContent(report)

  report.heading('Languages')
  const languageTags = markets.map(({ languageTag }) => languageTag)
  await checkPhrases(report, languageTags, layerRoots)

  report.heading('Jobs')
  await checkJobs(report)

  console.log(`\n${counted(report.problems, 'problem')}, ${counted(report.warnings, 'warning')}.`)
  return report.problems === 0
}
