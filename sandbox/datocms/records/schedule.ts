import type { Project } from '../project'
import { ApiError } from '../errors'
import { Records } from './records'

const TICK_MS = 250

function runDue(project: Project): void {
  const isDue = (plan?: { time: string }): boolean => !!plan && Date.parse(plan.time) <= Date.now()
  for (const environment of project.environments()) {
    const records = new Records(project, environment)
    const due = environment.itemTypes
      .all()
      .filter((type) => type.attributes.draft_mode_active)
      .flatMap((type) => environment.itemsOf(type.id))
      .filter((item) => isDue(item.publishAt) || isDue(item.unpublishAt))
    for (const { id } of due) {
      const item = environment.items.get(id)!
      try {
        // The plan goes first, so that one which DatoCMS refuses is not tried for ever.
        if (isDue(item.publishAt))
          records.publish(
            environment.putItem({ ...item, publishAt: undefined }),
            item.publishAt!.selection,
          )
        else
          records.unpublish(
            environment.putItem({ ...item, unpublishAt: undefined }),
            item.unpublishAt!.locales,
          )
      } catch (error) {
        if (!(error instanceof ApiError)) throw error
        console.warn(
          `The sandbox could not carry out the schedule of record ${id}: ${error.problems[0]!.code}.`,
        )
      }
    }
  }
}

/** Publishes and unpublishes records at their scheduled times, until what it returns is called. */
export function runSchedule(project: Project): () => void {
  const timer = setInterval(() => runDue(project), TICK_MS).unref()
  return () => clearInterval(timer)
}
