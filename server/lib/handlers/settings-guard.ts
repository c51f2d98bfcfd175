import keepSettingsJob from '../../jobs/keep-settings'
import { siteContent } from '../content/site'
import { optional } from '../failures'

let lastSchedule: string | null | undefined

async function cancelNewSchedule(): Promise<void> {
  const { siteSetting } = await siteContent()
  const schedule = siteSetting?._unpublishingScheduledAt
  const isNew = schedule && schedule !== lastSchedule
  lastSchedule = schedule
  if (isNew) await keepSettingsJob.enqueue(null, { batched: true })
}

/**
 * DatoCMS promises no webhook when the unpublishing of the settings is scheduled. So the schedule
 * is also looked for in the settings that each page reads anyway, which costs no further call.
 */
export function guardSettings(): Promise<void> {
  return optional('guarding the settings', cancelNewSchedule, undefined)
}
