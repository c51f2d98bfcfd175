import { getRequestURL } from 'h3'
import { openChannel } from '../../lib/draft/listen'
import { watchingIncluded } from '../../lib/draft/watch-included'
import { Refusal } from '../../lib/http/body'
import { defineEndpoint } from '../../lib/http/endpoint'
import { currentScope } from '../../lib/scope'
import { viewAt } from '../../lib/views/redirects'
import { siteView } from '../../lib/views/site'
import { localTarget } from '../../lib/http/redirects'

/** It takes a page's path, never a query: the queries are those that the page itself makes. */
export default defineEndpoint(async (event) => {
  const scope = currentScope()
  if (!scope.draft) throw new Refusal(401, 'UNAUTHORIZED', 'Real-time updates are for draft mode.')
  scope.contentQueries = []
  const address = localTarget(getRequestURL(event).searchParams.get('path'), '/')
  const path = address.slice(scope.market.prefix.length).replace(/#.*/s, '')
  // The views are run only for the queries that they note in the scope.
  await Promise.all([siteView(), viewAt(path)])
  return openChannel(await watchingIncluded(scope.contentQueries))
})
