import type { TadaDocumentNode } from 'gql.tada'
import { parse } from 'graphql'
import { camelCase, pascalCase, pluralOf } from '#vetrina/cms/models/names'
import type { ModelDefinition } from '#vetrina/cms/models/types'
import { freshWithTags, MAX_PAGE } from '../client'
import { derivedId } from '../ids'
import { knownModel, knownModels } from '../models'
import { UPLOADS } from './fingerprint'
import type { Fingerprint, ListFingerprint, Stamp } from './fingerprint'

const LATEST_UPLOADS = 100
const NO_RECORD_ID = derivedId('no record')
const DATES = 'id _updatedAt _publishedAt'

const SITE = `
  _site {
    locales
    noIndex
    favicon { id }
    globalSeo {
      siteName
      titleSuffix
      twitterAccount
      facebookPageUrl
      fallbackSeo { title description twitterCard image { id } }
    }
  }
`

const UPLOAD_LIST = `
  count_${UPLOADS}: _allUploadsMeta { count }
  rows0_${UPLOADS}: allUploads(first: ${LATEST_UPLOADS}, orderBy: [_updatedAt_DESC]) {
    id
    _updatedAt
  }
`

interface Row {
  id: string
  _updatedAt: string
  _publishedAt?: string | null
  parent?: { id: string } | null
  position?: number | null
}

/** By alias, a count, some rows, a singleton, or the site. */
type Answer = Record<string, unknown>

/** The mirror changes with every price, but the site reads only its GIDs, which never do. */
function watchedModels(): ModelDefinition[] {
  return knownModels().filter(({ apiKey }) => apiKey !== 'shopify_product')
}

function listField({ apiKey }: ModelDefinition): string {
  return `all${pascalCase(pluralOf(apiKey))}`
}

export function watchedRootFields(): Set<string> {
  const ofModels = watchedModels().flatMap((model) => {
    const list = listField(model)
    return [camelCase(model.apiKey), list, `_${list}Meta`]
  })
  return new Set(['_site', ...ofModels])
}

function ask(source: string): Promise<{ value: Answer; tags: string[] }> {
  const document = parse(source, { noLocation: true }) as TadaDocumentNode<Answer, object>
  return freshWithTags(document)
}

/** A move shows in no date, so every record of a tree or a sortable model is listed. */
function isListedWhole({ shape }: ModelDefinition): boolean {
  return shape === 'tree' || shape === 'sortable'
}

function wholeList(model: ModelDefinition, expectedCount: number): string {
  const place = model.shape === 'tree' ? 'parent { id }' : 'position'
  const windows = Array.from({ length: Math.floor(expectedCount / MAX_PAGE) + 1 }, (_, index) => {
    const window = `first: ${MAX_PAGE}, skip: ${index * MAX_PAGE}, orderBy: [id_ASC]`
    return `rows${index}_${model.apiKey}: ${listField(model)}(${window}) { ${DATES} ${place} }`
  })
  return windows.join('\n')
}

function latestOf(model: ModelDefinition): string {
  // A scheduled publication may have been saved long before it appears.
  const order = model.drafts ? '_publishedAt_DESC' : '_updatedAt_DESC'
  const window = `first: ${MAX_PAGE}, orderBy: [${order}]`
  return `rows0_${model.apiKey}: ${listField(model)}(${window}) { ${DATES} }`
}

function selectionOf(model: ModelDefinition, expected: Fingerprint | undefined): string {
  const { apiKey, shape } = model
  if (shape === 'singleton') return `rows0_${apiKey}: ${camelCase(apiKey)} { ${DATES} }`
  const expectedCount = expected?.lists[apiKey]?.count ?? 0
  const rows = isListedWhole(model) ? wholeList(model, expectedCount) : latestOf(model)
  return `count_${apiKey}: _${listField(model)}Meta { count }\n${rows}`
}

function stampOf(row: Row): Stamp {
  const at = Math.max(Date.parse(row._updatedAt), Date.parse(row._publishedAt ?? row._updatedAt))
  const place = row.parent?.id ?? row.position?.toString()
  return place === undefined ? { at } : { at, place }
}

function listIn(answer: Answer, list: string): ListFingerprint {
  const rows = Object.entries(answer)
    .filter(([alias]) => alias.replace(/^rows\d+_/, '') === list)
    .flatMap(([, value]) => (value ?? []) as Row | Row[])
  const meta = answer[`count_${list}`] as { count: number } | undefined
  return {
    count: meta?.count ?? rows.length,
    stamps: Object.fromEntries(rows.map((row) => [row.id, stampOf(row)])),
  }
}

async function askForFingerprint(expected: Fingerprint | undefined): Promise<Fingerprint> {
  const models = watchedModels()
  const selections = models.map((model) => selectionOf(model, expected)).join('\n')
  const { value, tags } = await ask(`query ContentCheck { ${SITE} ${UPLOAD_LIST} ${selections} }`)
  const names = [UPLOADS, ...models.map(({ apiKey }) => apiKey)]
  const lists = Object.fromEntries(names.map((name) => [name, listIn(value, name)]))
  return { site: JSON.stringify(value._site), lists, tags }
}

/** One query, unless a list has outgrown the pages that the last reading needed. */
export async function readFingerprint(last: Fingerprint | undefined): Promise<Fingerprint> {
  const fingerprint = await askForFingerprint(last)
  const isCutShort = watchedModels()
    .filter(isListedWhole)
    .flatMap(({ apiKey }) => fingerprint.lists[apiKey] ?? [])
    .some(({ count, stamps }) => Object.keys(stamps).length < count)
  return isCutShort ? askForFingerprint(fingerprint) : fingerprint
}

async function tagsOf(selection: string): Promise<string[]> {
  const { tags } = await ask(`query RecordTags { ${selection} }`)
  return tags
}

/**
 * The cache tags that stand for one record. Tags are opaque, so these are the tags of a query for
 * the record, less those of the same query for a record that does not exist.
 */
export async function ownTagsOf(list: string, id: string): Promise<string[]> {
  const field = list === UPLOADS ? 'upload' : camelCase(list)
  if (knownModel(list)?.shape === 'singleton') return tagsOf(`${field} { id _updatedAt }`)

  const byId = (value: string): string =>
    `${field}(filter: { id: { eq: ${JSON.stringify(value)} } }) { id _updatedAt }`
  const [withRecord, without] = await Promise.all([tagsOf(byId(id)), tagsOf(byId(NO_RECORD_ID))])
  return withRecord.filter((tag) => !without.includes(tag))
}
