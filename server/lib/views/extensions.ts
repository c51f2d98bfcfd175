import { models } from '#vetrina-models'
import type { Extension } from '#vetrina/cms/models/extension'
import type { ModelDefinition } from '#vetrina/cms/models/types'
import type { ExtraFields, ModelKey } from '#vetrina/shared/extensions'
import { content } from '../content/client'
import { oneRecordQuery } from '../content/record-queries'
import { writtenOnce } from '../content/records'
import { optional } from '../failures'
import { PageResolver, resolveExtension, withBlocks } from './blocks'

/** Each extension has a query of its own, so that its fault or its cost touches nothing else. */
async function readExtension(
  model: ModelDefinition,
  extension: Extension,
  id: string | undefined,
  resolver: PageResolver,
): Promise<unknown> {
  const query = writtenOnce<{ record: Record<string, unknown> | null }>(
    'extension',
    extension,
    () => oneRecordQuery(model, extension.fragment),
  )
  const { record } = await content(withBlocks(query), id ? { id } : {})
  return record ? resolveExtension(extension, record, resolver.tools()) : {}
}

/** What the model's `extend.ts` files add to a record. A singleton needs no id. It never fails. */
export async function extraFields<Key extends ModelKey>(
  apiKey: Key,
  id: string | undefined,
  resolver = new PageResolver(),
): Promise<ExtraFields<Key>> {
  const source = models[apiKey]
  if (!source) throw new Error(`The site has no folder models/${apiKey}.`)
  const additions = await Promise.all(
    source.extensions.map((extension) =>
      optional(
        `an extension of ${apiKey}`,
        () => readExtension(source.model, extension, id, resolver),
        {},
      ),
    ),
  )
  return Object.assign({}, ...additions)
}
