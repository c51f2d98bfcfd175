import { jobQueue } from '#vetrina/server/lib/jobs'
import { log } from '#vetrina/server/lib/log'
import { closeRedis } from '#vetrina/server/lib/redis'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { settings } from '#vetrina/server/lib/settings'
import { isConfigured, missingSettings, SERVICE_NAMES } from '#vetrina/server/lib/settings-check'
import { adoptSandboxSettings } from '../sandbox/adopt'
import { checkDatoCms } from './datocms'
import { Report } from './report'
import { checkShopify } from './shopify'

const CHECKS = { shopify: checkShopify, datocms: checkDatoCms }

async function checkJobs(report: Report): Promise<void> {
  report.heading('Jobs')
  await jobQueue()
    .failed()
    .then(
      (failed) =>
        report.expectNone(
          failed.map(({ name, reason }) => `${name}: ${reason}`),
          'No job has failed.',
          'These jobs have failed for good:',
          'Mend the cause, then run `vetrina jobs --retry`.',
        ),
      (error: Error) =>
        report.fail(
          `The queue cannot be read. ${error.message}`,
          'Check NUXT_REDIS_URL, or NUXT_DATA_DIR.',
        ),
    )
  await closeRedis()
}

/** Gives whether nothing would break the site. */
export async function runDoctor(): Promise<boolean> {
  log.level = 'silent'
  const report = new Report()
  const services = (['shopify', 'datocms'] as const).map((service) => ({
    service,
    isReal: isConfigured(service, process.env),
  }))
  const hasSandbox = adoptSandboxSettings()
  for (const { service, isReal } of services) {
    report.heading(
      SERVICE_NAMES[service] + (!isReal && hasSandbox ? ' (played by the sandbox)' : ''),
    )
    const missing =
      isReal || hasSandbox
        ? missingSettings(service, settings())
        : [`${SERVICE_NAMES[service]} is not configured, and no sandbox is running.`]
    for (const finding of missing)
      report.fail(finding, 'Add it to .env, as docs/going-live.md describes.')
    if (!missing.length)
      await runInScope(createScope(), () => CHECKS[service](report)).catch((error: Error) =>
        report.fail(
          `The checks stopped. ${error.message}`,
          'Check that the service is up, and run `vetrina doctor` again.',
        ),
      )
  }
  await checkJobs(report)
  console.log(
    `\n${report.problems} problem${report.problems === 1 ? '' : 's'}, ${report.warnings} warning${report.warnings === 1 ? '' : 's'}.`,
  )
  return !report.problems
}
