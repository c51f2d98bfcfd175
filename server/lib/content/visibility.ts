import type { FragmentOf } from 'gql.tada'
import { withoutMarkers } from '#vetrina/shared/markers'
import { changesAt, currentScope } from '../scope'
import type { ScheduleFields } from './fragments'

export interface Dated {
  visibleFrom?: string | null
  visibleUntil?: string | null
  markets?: unknown
}

/** An empty list means every market. */
function includesMarket(chosen: unknown, marketId: string): boolean {
  if (!Array.isArray(chosen) || !chosen.length) return true
  return withoutMarkers(chosen).includes(marketId)
}

/**
 * Whether a section, menu item or announcement shows here and now. It also tells the cache when
 * that will change.
 */
export function isVisible({ visibleFrom, visibleUntil, markets }: Dated): boolean {
  const { now, market } = currentScope()
  if (!includesMarket(markets, market.id)) return false
  if (visibleFrom) changesAt(new Date(visibleFrom))
  if (visibleUntil) changesAt(new Date(visibleUntil))

  if (visibleFrom && now < new Date(visibleFrom)) return false
  if (visibleUntil && now >= new Date(visibleUntil)) return false
  return true
}

/** False only when an editor looks at a date on which the record's schedule hides it. */
export function isOnSchedule(record: FragmentOf<typeof ScheduleFields>): boolean {
  const { now, draft } = currentScope()
  if (!draft?.timeTravels) return true

  const { _publicationScheduledAt: publishesAt, _unpublishingScheduledAt: unpublishesAt } = record
  if (record._status === 'draft' && publishesAt && now < new Date(publishesAt)) return false
  if (unpublishesAt && now >= new Date(unpublishesAt)) return false
  return true
}
