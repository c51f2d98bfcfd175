import { ApiError } from '../errors'
import type { Project } from '../project'
import type { Item } from '../types'
import { publish, unpublish } from './publishing'
import { Records } from './records'

const TICK_MS = 250

function isDue(plan: { time: string }): boolean {
  return Date.parse(plan.time) <= Date.now()
}

/** A plan is cleared before it is carried out, so that one which is refused is not tried again. */
function carryOutDuePlan(records: Records, item: Item): void {
  const { publishAt, unpublishAt } = item
  if (publishAt && isDue(publishAt)) {
    const cleared = records.environment.putItem({ ...item, publishAt: undefined })
    publish(records, cleared, { selection: publishAt.selection })
  } else if (unpublishAt && isDue(unpublishAt)) {
    const cleared = records.environment.putItem({ ...item, unpublishAt: undefined })
    unpublish(records, cleared, { locales: unpublishAt.locales })
  }
}

function carryOutDuePlans(records: Records): void {
  const { environment } = records
  const scheduled = environment.itemTypes
    .all()
    .filter((type) => type.attributes.draft_mode_active)
    .flatMap((type) => environment.itemsOf(type.id))
    .filter((item) => item.publishAt || item.unpublishAt)

  for (const { id } of scheduled) {
    try {
      // An earlier plan may have changed this record, so it is read again.
      carryOutDuePlan(records, records.get(id))
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      const reason = error.problems[0]?.code
      console.warn(`The sandbox could not carry out the schedule of record ${id}: ${reason}.`)
    }
  }
}

/** Publishes and unpublishes records at their scheduled times. Returns a function that stops it. */
export function runSchedule(project: Project): () => void {
  const timer = setInterval(() => {
    for (const environment of project.environments()) {
      carryOutDuePlans(new Records(project, environment))
    }
  }, TICK_MS)
  timer.unref()
  return () => clearInterval(timer)
}
