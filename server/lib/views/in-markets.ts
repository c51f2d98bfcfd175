import { markets } from '#vetrina-config'
import type { Market } from '#vetrina/shared/markets'
import { optional } from '../failures'
import { currentScope, inMarket } from '../scope'

/** What each of the other markets says. One that has nothing, or fails, is left out. */
export async function inOtherMarkets<T>(
  part: string,
  read: () => Promise<T | null | undefined>,
  isWanted: (market: Market) => boolean = () => true,
): Promise<[Market, T][]> {
  const others = markets.filter(
    (market) => market.id !== currentScope().market.id && isWanted(market),
  )
  const answers = await Promise.all(
    others.map((market) => optional(part, () => inMarket(market, read), undefined)),
  )
  return others.flatMap((market, index): [Market, T][] => {
    const answer = answers[index]
    return answer ? [[market, answer]] : []
  })
}

/** Shopify may not know a handle from another language. */
export async function inOtherLanguages<T>(read: () => Promise<T | null>): Promise<T | undefined> {
  const { language } = currentScope().market
  const hasOtherLanguage = (market: Market): boolean => market.language !== language
  const found = await inOtherMarkets('handles in other languages', read, hasOtherLanguage)
  const [first] = found.map(([, answer]) => answer)
  return first
}
