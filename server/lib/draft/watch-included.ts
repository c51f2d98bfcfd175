import { parse } from 'graphql'
import type { DocumentNode } from 'graphql'
import { pascalCase, pluralOf } from '#vetrina/cms/models/names'
import type { ModelDefinition } from '#vetrina/cms/models/types'
import { content, ModelMissing } from '../content/client'
import { includedModels } from '../content/included'
import { writtenOnce } from '../content/records'
import { currentScope, runInScope } from '../scope'
import { printedDocument } from '../services/printed-document'
import type { Query } from './merge-queries'

/** Each costs as much as a page, and one channel's queries share DatoCMS's complexity cap. */
const MAX_WATCHED_IN_FULL = 4

function latestChangesQuery({ apiKey }: ModelDefinition): DocumentNode {
  const plural = pascalCase(pluralOf(apiKey))
  const source = `query Latest${plural} {
    all${plural}(first: 5, orderBy: [_updatedAt_DESC]) { id _updatedAt }
  }`
  return parse(source, { noLocation: true })
}

/** None while the project lacks the model. */
async function latestChanges(model: ModelDefinition): Promise<Query[]> {
  const query = writtenOnce('latest changes', model, () => latestChangesQuery(model))
  const contentQueries: Query[] = []
  try {
    await runInScope({ ...currentScope(), contentQueries }, () => content(query, {}))
    return contentQueries
  } catch (error) {
    if (error instanceof ModelMissing) return []
    throw error
  }
}

/**
 * A page's queries, made fit to follow shared sections. The channel outlives a save, so it also
 * hears of changes to those that the editor has yet to add to the page.
 */
export async function watchingIncluded(queries: Query[]): Promise<Query[]> {
  const models = includedModels()
  const names = models.map(({ apiKey }) => `One${pascalCase(apiKey)}`)
  const included = queries.filter(({ document }) => names.includes(printedDocument(document).name))
  const unwatched = included.slice(MAX_WATCHED_IN_FULL)
  const changes = await Promise.all(models.map(latestChanges))
  return [...queries.filter((query) => !unwatched.includes(query)), ...changes.flat()]
}
