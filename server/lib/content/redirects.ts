import { decode } from 'ufo'
import { withoutMarkers } from '#vetrina/shared/markers'
import { marketPath } from '#vetrina/shared/markets'
import type { Market } from '#vetrina/shared/markets'
import { currentScope } from '../scope'
import { allOf, content } from './client'
import { ContentIndex } from './content-index'
import { graphql } from './graphql'
import { isKeepingContent } from './keeping'

/** On the list of all redirects. */
export const REDIRECTS_TAG = 'redirects'

interface Redirect {
  source: string
  target: string
  permanent: boolean
}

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

const AllRedirects = graphql(`
  query AllRedirects($first: IntType, $skip: IntType) {
    allRedirects(first: $first, skip: $skip, orderBy: [id_ASC]) {
      source
      target
      permanent
    }
  }
`)

const redirectIndex = new ContentIndex<Redirect, Redirect>({
  name: 'redirects',
  read: () =>
    allOf(async (window) => {
      const { allRedirects } = await content(AllRedirects, window, { tags: [REDIRECTS_TAG] })
      return allRedirects
    }),
  entriesOf: (redirect) => [[redirect.source, redirect]],
})

async function redirectsFrom(sources: string[]): Promise<Redirect[]> {
  if (isKeepingContent()) {
    const find = await redirectIndex.open()
    return sources.flatMap((source) => find(source))
  }
  const { allRedirects } = await content(Redirects, { sources })
  return withoutMarkers(allRedirects)
}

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
  const redirects = await redirectsFrom(sources)
  for (const source of sources) {
    const redirect = redirects.find((candidate) => candidate.source === source)
    if (redirect) return redirect
  }
}
