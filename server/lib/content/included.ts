import { parse } from 'graphql'
import type { DocumentNode } from 'graphql'
import { blocks as registry } from '#vetrina-blocks'
import { camelCase, recordTypeOf } from '#vetrina/cms/models/names'
import type { ModelDefinition } from '#vetrina/cms/models/types'
import { readAliases } from './compose'
import { knownModel } from './models'
import { oneRecordQuery } from './record-queries'

/* The record whose sections a block with `includes` stands for. */

export interface Inclusion {
  model: ModelDefinition
  /** Undefined when the link is empty, or leads to a record that is invalid. */
  id: string | undefined
}

/** Undefined for an ordinary block. */
export function inclusionOf(record: { _modelApiKey: string }): Inclusion | undefined {
  const block = registry[record._modelApiKey]?.model
  if (!block?.includes) return undefined
  const model = knownModel(block.fields[block.includes]?.records?.[0] ?? '')
  if (!model) return undefined
  const link = readAliases(record).own[camelCase(block.includes)] as { id: string } | null
  return { model, id: link?.id }
}

/** The models whose sections blocks can include. */
export function includedModels(): ModelDefinition[] {
  const keys = Object.keys(registry)
  return keys.flatMap((key) => inclusionOf({ _modelApiKey: key })?.model ?? [])
}

export function includedSectionsQuery(model: ModelDefinition): DocumentNode {
  const source = `fragment IncludedSections on ${recordTypeOf(model.apiKey)} {
    sections { ...Sections }
  }`
  return oneRecordQuery(model, parse(source, { noLocation: true }))
}
