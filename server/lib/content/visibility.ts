import type { FragmentOf } from 'gql.tada'
import { withoutMarkers } from '#vetrina/shared/markers'
import { changesAt, currentScope } from '../scope'
import type { ScheduleFields } from './fragments'

export interface Dated {
  visibleFrom?: string | null
  visibleUntil?: string | null
  markets?: unknown
}

/** Whether a section, menu item or announcement shows here and now. It also tells the cache when that will change. */
export function isVisible({ visibleFrom, visibleUntil, markets }: Dated): boolean {
  const { now, market } = currentScope()
  if (Array.isArray(markets) && markets.length && !withoutMarkers(markets).includes(market.id))
    return false
  const [from, until] = [visibleFrom, visibleUntil].map((time) =>
    time ? new Date(time) : undefined,
  )
  for (const boundary of [from, until]) if (boundary) changesAt(boundary)
  return !(from && now < from) && !(until && now >= until)
}

/** False only when an editor looks at a date on which the record's schedule keeps it off the site. */
export function isOnSchedule({
  _status,
  _publicationScheduledAt: comes,
  _unpublishingScheduledAt: goes,
}: FragmentOf<typeof ScheduleFields>): boolean {
  const { now, draft } = currentScope()
  return (
    !draft?.timeTravels ||
    !((_status === 'draft' && comes && now < new Date(comes)) || (goes && now >= new Date(goes)))
  )
}
