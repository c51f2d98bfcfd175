import type { Deployment } from './deployment'
import { changedNames, differences, hasChanges } from './merge'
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
    const attributes = reachable ? wanted : { enabled: false, frontend_url: null }
    const create: Step = {
      summary: `Create the search index "${name}"`,
      needs: { search_indexes: 1 },
      async run(client) {
        const index = await client.searchIndexes.create({ name, ...attributes })
        issued.NUXT_DATOCMS_SEARCH_INDEX_ID = index.id
      },
    }
    return [create]
  }

  issued.NUXT_DATOCMS_SEARCH_INDEX_ID = current.id
  const changes = differences(current, wanted)
  if (!reachable || !hasChanges(changes)) return []
  const update: Step = {
    summary: `Update the search index "${name}": ${changedNames(changes)}`,
    run: (client) => client.searchIndexes.update(current.id, changes),
  }
  return [update]
}
