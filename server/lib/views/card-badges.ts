import { withoutMarkers } from '#vetrina/shared/markers'
import type { SiteView } from '#vetrina/shared/site'
import type { SiteContent } from '../content/site'
import { isVisible } from '../content/visibility'

/** To be spread into the site's view, which then has `badges` only if some show here and now. */
export function cardBadges(
  record: SiteContent['siteSetting'] | undefined,
): Pick<SiteView, 'badges'> {
  // Before `vetrina setup` has run, the field is absent.
  const named = (record?.cardBadges ?? []).filter(({ productTag, label }) => productTag && label)
  const badges = named.filter(isVisible).map(({ productTag, label }) => ({
    tag: withoutMarkers(productTag).trim().toLowerCase(),
    label,
  }))
  return badges.length ? { badges } : {}
}
