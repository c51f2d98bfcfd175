/** Something that loses work, and that no breaker or failed job shows. The names are public. */
export type Problem =
  | 'data_folder_unwritable'
  | 'damaged_file'
  | 'queue_unreachable'
  | 'redis_shared'
  | 'webhook_refused'
  | 'calls_refused'

/** Long enough for a monitor that asks once a minute. */
export const REPORTED_MS = 2 * 60_000

const lastSeenAt = new Map<Problem, number>()

/** Turns `/api/health` to `degraded` for a while. */
export function noteProblem(problem: Problem): void {
  lastSeenAt.set(problem, Date.now())
}

export function recentProblems(): Problem[] {
  const recent = [...lastSeenAt].filter(([, seenAt]) => Date.now() - seenAt < REPORTED_MS)
  return recent.map(([problem]) => problem)
}
