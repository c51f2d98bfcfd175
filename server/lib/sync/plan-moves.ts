/** By record id, its path in one market. The job memory `paths-<market>` holds this. */
export type PathsById = Record<string, string>

export interface PathMove {
  from: string
  to: string
  /** Another record lives at the old path now. */
  replaced: boolean
}

export interface MovePlan {
  /** In the order in which their redirects must be written. */
  moves: PathMove[]
  /** The paths where a record has newly arrived, from which no redirect may lead away. */
  arrivals: string[]
  /** What to compare with next time. */
  remembered: PathsById
}

/** A record leaves its path before another takes it, or the second's redirect would follow it. */
function vacatingFirst(moves: PathMove[]): PathMove[] {
  const ordered: PathMove[] = []
  let waiting = moves
  while (waiting.length) {
    const occupied = new Set(waiting.map(({ from }) => from))
    const free = waiting.filter(({ to }) => !occupied.has(to))
    // Records that swap paths block each other, so one of them has to go first.
    const next = new Set(free.length ? free : waiting.slice(0, 1))
    ordered.push(...next)
    waiting = waiting.filter((move) => !next.has(move))
  }
  return ordered
}

export const MOST_ABSENT_PATHS = 5000

/**
 * A record that is unpublished for a while may come back elsewhere, so its last path is kept. Absent
 * records are stored first, in the order that they left, so the longest absent are forgotten first.
 */
function lastPathsOfAbsent(before: PathsById, now: PathsById): PathsById {
  const absent = Object.entries(before).filter(([id]) => !Object.hasOwn(now, id))
  return Object.fromEntries(absent.slice(-MOST_ABSENT_PATHS))
}

/** Compares the published paths with those of the last run. A first run only remembers them. */
export function planMoves(before: PathsById | undefined, now: PathsById): MovePlan {
  const remembered = { ...lastPathsOfAbsent(before ?? {}, now), ...now }
  if (!before) return { moves: [], arrivals: [], remembered }

  const livePaths = new Set(Object.values(now))
  const moves: PathMove[] = []
  const arrivals: string[] = []
  for (const [id, to] of Object.entries(now)) {
    const from = before[id]
    if (from === to) continue
    arrivals.push(to)
    // A link to `/` means the home page, whichever record that is.
    if (from && from !== '/') moves.push({ from, to, replaced: livePaths.has(from) })
  }
  return { moves: vacatingFirst(moves), arrivals, remembered }
}
