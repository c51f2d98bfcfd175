import { decode } from 'ufo'
import { withoutMarkers } from '#vetrina/shared/markers'
import { marketPath } from '#vetrina/shared/markets'
import type { Market } from '#vetrina/shared/markets'
import { currentScope } from '../scope'
import { content } from './client'
import { graphql } from './graphql'

/** How a redirect names a path in one market. A source without prefix or host applies in all. */
export function redirectSource(market: Market, path: string): string {
  return (market.host ? `//${market.host}` : '') + marketPath(market, path)
}

const Redirects = graphql(`
  query Redirects($sources: [String]) {
    allRedirects(filter: { source: { in: $sources } }) {
      source
      target
      permanent
    }
  }
`)

/** Editors type a path encoded or not, and with or without its last slash. */
function spellingsOf(path: string): string[] {
  return [path, decode(path)].flatMap((spelling) => [spelling, `${spelling}/`])
}

/** A redirect for this market alone wins over one for all. */
export async function contentRedirect(
  path: string,
): Promise<{ target: string; permanent: boolean } | undefined> {
  const inThisMarket = redirectSource(currentScope().market, path)
  const sources = [...new Set([...spellingsOf(inThisMarket), ...spellingsOf(path)])]
  const { allRedirects } = await content(Redirects, { sources })
  const redirects = withoutMarkers(allRedirects)
  for (const source of sources) {
    const redirect = redirects.find((candidate) => candidate.source === source)
    if (redirect) return redirect
  }
}
