import type { ResultOf } from 'gql.tada'
import type { Paging } from '#vetrina/shared/collection'
import type { ModelKey } from '#vetrina/shared/extensions'
import type { View } from '#vetrina/shared/view'
import { withCleanValues } from '../content/clean-values'
import { allOf, content, MAX_PAGE } from '../content/client'
import type { PageWindow } from '../content/client'
import type { FragmentDocument } from '../content/documents'
import type { graphql } from '../content/graphql'
import { routedModel } from '../content/models'
import type { RecordAddress } from '../content/record-address'
import { recordsQuery } from '../content/record-queries'
import {
  addressOf,
  countRecords,
  inOwnLocale,
  unlessModelMissing,
  writtenOnce,
} from '../content/records'
import type { RecordRow } from '../content/record-index'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { withBlocks } from './blocks'
import { notFound } from './define-view'
import type { ViewRequest } from './define-view'
import { describePage, inEveryMarket } from './head'
import type { PageFacts } from './head'
import { pagingAt, pathOfListPage, readPage } from './paging'

/* Lists of records, for any model that has a route. */

const DEFAULT_PAGE_SIZE = 12

type PascalCase<Key extends string> = Key extends `${infer Word}_${infer Rest}`
  ? `${Capitalize<Word>}${PascalCase<Rest>}`
  : Capitalize<Key>

type InputName = Parameters<typeof graphql.scalar>[0]

/** An input type or enum of the generated schema, by its name. */
type Input<Name> = Name extends InputName ? ReturnType<typeof graphql.scalar<Name>> : never

export interface ListOptions<Key extends ModelKey> {
  /** DatoCMS's filter, such as `{ city: { eq: 'Bath' } }`. */
  filter?: Input<`${PascalCase<Key>}ModelFilter`>
  /** Such as `['name_ASC']`. By default a sortable model's own order, or else the oldest first. */
  orderBy?: Input<`${PascalCase<Key>}ModelOrderBy`>[]
  /** At most 500. Without it, every record is read. */
  first?: number
  /** Only with `first`. */
  skip?: number
  /** Also lists what the market has only in a fallback locale. */
  includeFallbacks?: boolean
}

export interface ListedRecord<Fields> extends RecordAddress {
  /** What the fragment selects. */
  fields: Fields
}

function filterOf<Key extends ModelKey>(apiKey: Key, options: ListOptions<Key>): object {
  const filter: object = options.filter ?? {}
  return options.includeFallbacks ? filter : inOwnLocale(routedModel(apiKey), filter)
}

/** The id comes last, so that pages neither repeat nor skip records that compare equal. */
function orderOf<Key extends ModelKey>(apiKey: Key, { orderBy }: ListOptions<Key>): unknown[] {
  const byDefault = routedModel(apiKey).shape ? 'position_ASC' : '_createdAt_ASC'
  return [...(orderBy ?? [byDefault]), 'id_ASC']
}

/** The model's records in this market, each with its title, its path and the fragment's fields. */
export async function listRecords<Key extends ModelKey, Fragment extends FragmentDocument>(
  apiKey: Key,
  fragment: Fragment,
  options: ListOptions<Key> = {},
): Promise<ListedRecord<ResultOf<Fragment>>[]> {
  const { first, skip = 0 } = options
  if (first !== undefined && first > MAX_PAGE) {
    throw new Error(
      `DatoCMS gives at most ${MAX_PAGE} records at once, and ${first} were asked for.`,
    )
  }
  const model = routedModel(apiKey)
  const query = writtenOnce<{ records: RecordRow[] }>(`list ${apiKey}`, fragment, () =>
    recordsQuery(model, fragment),
  )
  const variables = { filter: filterOf(apiKey, options), orderBy: orderOf(apiKey, options) }

  async function readRows(window: PageWindow): Promise<RecordRow[]> {
    const { records } = await content(withBlocks(query), { ...variables, ...window })
    return records
  }

  const reading = first === undefined ? allOf(readRows) : readRows({ first, skip })
  const rows = (await reading.catch(unlessModelMissing)) ?? []
  return rows.flatMap((row) => {
    const address = addressOf(model, row)
    if (!address) return []
    const { address_slug, address_title, address_seo, ...selected } = row
    const fields = currentScope().draft ? withCleanValues(selected, model.fields) : selected
    return { ...address, fields: fields as ResultOf<Fragment> }
  })
}

/** The part of a list that the request's `?page=` names. Past the last, it ends with a 404. */
export async function pageOfRecords<Key extends ModelKey, Fragment extends FragmentDocument>(
  apiKey: Key,
  fragment: Fragment,
  request: ViewRequest,
  options: Omit<ListOptions<Key>, 'first' | 'skip'> & { pageSize?: number } = {},
): Promise<{ records: ListedRecord<ResultOf<Fragment>>[]; paging: Paging }> {
  const { pageSize = DEFAULT_PAGE_SIZE } = options
  const page = readPage(request.query)
  const [records, count] = await Promise.all([
    listRecords(apiKey, fragment, { ...options, first: pageSize, skip: (page - 1) * pageSize }),
    countRecords(routedModel(apiKey), filterOf(apiKey, options)),
  ])
  const pages = Math.max(1, Math.ceil(count / pageSize))
  if (page > pages) notFound()
  return { records, paging: pagingAt(request.path, page, pages) }
}

/** `describePage` for one page of a list. The facts are those of its first page. */
export function describeList(facts: PageFacts, { page }: Paging): View {
  if (page === 1) return describePage(facts)
  const path = pathOfListPage(facts.path, page)
  return describePage({
    ...facts,
    title: `${facts.title} – ${t('listing.page', { page })}`,
    path,
    // Markets have lists of different lengths, so only first pages translate each other.
    alternates: { [currentScope().market.id]: path },
    switches: facts.switches ?? facts.alternates ?? inEveryMarket(facts.path),
  })
}
