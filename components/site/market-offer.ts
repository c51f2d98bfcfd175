import type { Market } from '#vetrina/shared/markets'

/** In local storage, once the visitor has dismissed an offer or chosen a market. */
const OFFERS_ENDED = 'vetrina:market-offer:1'

function languageOf(languageTag: string): string | undefined {
  return languageTag.toLowerCase().split('-')[0]
}

/**
 * The market for the first of the browser's languages that any market speaks. Undefined when the
 * current one speaks it too.
 */
export function marketToOffer(
  markets: readonly Market[],
  current: Market,
  preferredTags: readonly string[],
): Market | undefined {
  for (const preferred of preferredTags) {
    const speakers = markets.filter(
      ({ languageTag }) => languageOf(languageTag) === languageOf(preferred),
    )
    if (speakers.includes(current)) return undefined
    const inRegion = speakers.find(({ country }) => preferred.toUpperCase().endsWith(`-${country}`))
    if (speakers.length) return inRegion ?? speakers[0]
  }
  return undefined
}

/** Also where storage is denied: an offer that could not be dismissed for good is not made. */
export function haveMarketOffersEnded(): boolean {
  try {
    return !!localStorage.getItem(OFFERS_ENDED)
  } catch {
    return true
  }
}

export function endMarketOffers(): void {
  try {
    localStorage.setItem(OFFERS_ENDED, 'ended')
  } catch {
    // Storage is denied or full.
  }
}
