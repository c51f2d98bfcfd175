import { markets } from '#vetrina-config'
import { marketPath } from '#vetrina/shared/markets'
import { publishedPaths } from '../content/published'
import { redirectSource } from '../content/redirects'
import { jobMemory } from '../jobs/memory'
import { inMarket } from '../scope'
import { clearRedirectsFrom, recordMove } from './redirects'
import type { Move } from './redirects'

/** A page leaves its path before another takes it, or the second's redirect would follow the first. What led to `/` means the home page, whichever that is. */
function* movesBetween(
  before: Record<string, string>,
  now: Record<string, string>,
): Generator<Move> {
  const waiting = Object.entries(now)
    .map(([id, to]) => ({ from: before[id] ?? to, to }))
    .filter(({ from, to }) => from !== to && from !== '/')
  while (waiting.length)
    yield* waiting.splice(
      Math.max(
        0,
        waiting.findIndex(({ to }) => !waiting.some(({ from }) => from === to)),
      ),
      1,
    )
}

/** A webhook does not say where a record was, so the published paths are compared with those of the last run. */
export async function redirectMovedPaths(): Promise<void> {
  for (const market of markets) {
    const key = `paths-${market.id}`
    const before = await jobMemory().get<Record<string, string>>(key)
    const now = Object.fromEntries(
      (await inMarket(market, () => publishedPaths({ fresh: true }))).map(({ id, path }) => [
        id,
        path,
      ]),
    )
    const live = new Set(Object.values(now))
    for (const { from, to } of movesBetween(before ?? {}, now)) {
      await recordMove({
        from: redirectSource(market, from),
        to: marketPath(market, to),
        fromAsTarget: marketPath(market, from),
        replaced: live.has(from),
      })
    }
    if (before)
      await clearRedirectsFrom(
        Object.keys(now)
          .filter((id) => before[id] !== now[id])
          .map((id) => redirectSource(market, now[id]!)),
      )
    // A record that is unpublished for a while may come back elsewhere, so its last path is kept.
    await jobMemory().set(key, { ...before, ...now })
  }
}
