import { markets } from '#vetrina-config'
import { marketPath } from '#vetrina/shared/markets'
import type { Market } from '#vetrina/shared/markets'
import { pathsMemoryKey } from '../content/address-holders'
import { pathsOf, publishedRecords } from '../content/published'
import type { PublishedPath } from '../content/published'
import { redirectSource } from '../content/redirects'
import { homePageId } from '../content/site'
import { jobMemory } from '../jobs/memory'
import { inMarket } from '../scope'
import { planMoves } from './plan-moves'
import type { PathsById } from './plan-moves'
import { clearRedirectsFrom, recordMove } from './redirects'

async function redirectInMarket(market: Market, published: PublishedPath[]): Promise<void> {
  const memoryKey = pathsMemoryKey(market)
  const before = await jobMemory().get<PathsById>(memoryKey)
  const now = Object.fromEntries(published.map(({ id, path }) => [id, path]))

  const { moves, arrivals, remembered } = planMoves(before, now)
  for (const { from, to, replaced } of moves) {
    await recordMove({
      from: redirectSource(market, from),
      to: marketPath(market, to),
      fromAsTarget: marketPath(market, from),
      replaced,
    })
  }
  await clearRedirectsFrom(arrivals.map((path) => redirectSource(market, path)))
  await jobMemory().set(memoryKey, remembered)
}

/** A webhook does not say where a record was, so the paths are compared with the last run's. */
export async function redirectMovedPaths(): Promise<void> {
  const [records, homeId] = await Promise.all([publishedRecords({ fresh: true }), homePageId()])
  for (const market of markets) {
    const published = inMarket(market, () => pathsOf(records, homeId))
    await redirectInMarket(market, published)
  }
}
