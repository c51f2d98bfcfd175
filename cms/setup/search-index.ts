import type { Deployment } from './deployment'
import { changedNames, differences } from './merge'
import type { SharedState } from './project'
import type { IssuedSettings, Step } from './types'

/** Puts the index's id in `issued`, at once or when its step has run. */
export function planSearchIndex(
  { name, siteUrl, registeredElsewhere, reachable }: Deployment,
  { searchIndexes }: SharedState,
  issued: IssuedSettings,
): Step[] {
  const wanted = { enabled: true, frontend_url: `${registeredElsewhere ?? siteUrl}/` }
  const current = searchIndexes.find((index) => index.name === name)
  if (!current) {
    return [
      {
        summary: `Create the search index "${name}"`,
        async run(client) {
          issued.NUXT_DATOCMS_SEARCH_INDEX_ID = (
            await client.searchIndexes.create({
              name,
              ...(reachable ? wanted : { enabled: false, frontend_url: null }),
            })
          ).id
        },
      },
    ]
  }
  issued.NUXT_DATOCMS_SEARCH_INDEX_ID = current.id
  const changes = reachable ? differences(current, wanted) : {}
  if (!changedNames(changes)) return []
  return [
    {
      summary: `Update the search index "${name}": ${changedNames(changes)}`,
      run: (client) => client.searchIndexes.update(current.id, changes),
    },
  ]
}
