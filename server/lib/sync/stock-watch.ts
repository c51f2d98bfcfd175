import { log } from '../log'

/** All the products that are due are read together, however many orders came in between. */
const TICK_MS = 2000
/** The ticks after a product's latest webhook at which it is read, since the API may lag. */
const READ_AT_TICKS = [1, 4, 15]
const LAST_TICK = Math.max(...READ_AT_TICKS)

export interface StockSources {
  /** By GID, a text that changes whenever a variant sells out or comes back. */
  read: (gids: string[]) => Promise<Map<string, string>>
  recall: (gid: string) => Promise<string | undefined>
  remember: (gid: string, availability: string) => Promise<void>
  purge: (gids: string[]) => Promise<void>
}

interface Watched {
  ticks: number
  /** A webhook's own purge, which repeats, covers whatever the next reading finds. */
  isPurged: boolean
}

type Watch = (gid: string, options: { isPurged: boolean }) => void

/** Gives a function that watches a product for half a minute, and purges it if it changes. */
export function createStockWatch(sources: StockSources): Watch {
  const watched = new Map<string, Watched>()
  let isRunning = false

  /** Moves every product on by one tick, and gives those that are due. */
  function advance(): Map<string, Watched> {
    const due = new Map<string, Watched>()
    for (const [gid, entry] of watched) {
      const ticks = entry.ticks + 1
      if (READ_AT_TICKS.includes(ticks)) due.set(gid, entry)
      if (ticks < LAST_TICK) watched.set(gid, { ticks, isPurged: false })
      else watched.delete(gid)
    }
    return due
  }

  async function compare(due: Map<string, Watched>): Promise<void> {
    const changed = new Map<string, string>()
    for (const [gid, availability] of await sources.read([...due.keys()])) {
      const known = await sources.recall(gid)
      if (known !== availability) changed.set(gid, availability)
    }
    const outdated = [...changed.keys()].filter((gid) => !due.get(gid)?.isPurged)
    // The purge comes first, so that the next reading repeats one that failed.
    if (outdated.length) await sources.purge(outdated)
    for (const [gid, availability] of changed) await sources.remember(gid, availability)
  }

  async function tick(): Promise<void> {
    const due = advance()
    try {
      if (due.size) await compare(due)
    } catch (err) {
      log.warn({ err }, 'What can be bought online could not be checked')
    }
    schedule()
  }

  function schedule(): void {
    isRunning = watched.size > 0
    if (isRunning) setTimeout(tick, TICK_MS).unref()
  }

  return (gid, { isPurged }) => {
    watched.set(gid, { ticks: 0, isPurged: isPurged || !!watched.get(gid)?.isPurged })
    if (!isRunning) schedule()
  }
}
