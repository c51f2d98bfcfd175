import { decode } from 'ufo'
import { withoutMarkers } from '#vetrina/shared/markers'
import { marketPath } from '#vetrina/shared/markets'
import type { Market } from '#vetrina/shared/markets'
import { currentScope } from '../scope'
import { content } from './client'
import { graphql } from './graphql'

/** How a redirect names a path in one market alone. A source without prefix or host applies in all. */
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

export async function contentRedirect(
  path: string,
): Promise<{ target: string; permanent: boolean } | undefined> {
  // Editors type a path either way, and with or without its last slash.
  const sources = [
    ...new Set(
      [redirectSource(currentScope().market, path), path]
        .flatMap((source) => [source, decode(source)])
        .flatMap((source) => [source, `${source}/`]),
    ),
  ]
  const redirects = withoutMarkers((await content(Redirects, { sources })).allRedirects)
  return sources
    .map((source) => redirects.find((redirect) => redirect.source === source))
    .find(Boolean)
}
