import { GraphQLError } from 'graphql'
import { mapValues } from '../../core/maps'
import { localeFromEnum, rootFieldNames, UPLOAD_ROOT_FIELDS } from '../names'
import type { RootFieldNames } from '../names'
import type { Filter } from '../records/filters'
import type { VisibleRecord } from '../records/query'
import type { ItemType, Upload } from '../types'
import type { QueryContext } from './context'
import { uploadNode } from './files'
import { localesFor } from './locales'
import type { LocaleArguments, Locales } from './locales'
import { RecordNode } from './record-node'
import { siteNode } from './site'
import { listUploads } from './uploads'

const MAX_PAGE_SIZE = 500

interface ListArguments extends LocaleArguments {
  filter?: Filter | null
  orderBy?: string[] | null
  first?: number
  skip?: number | null
}

type Resolvers = Record<string, (args: ListArguments) => unknown>

/** A model's records, or the uploads. Each has three root fields: one, a page, and a count. */
interface Collection<Row> {
  names: RootFieldNames
  list: (filter: Filter, orderBy: string[], locales: Locales) => Row[]
  toNode: (row: Row, locales: Locales) => object | null
}

function rootLocales({ environment }: QueryContext, args: LocaleArguments): Locales {
  return localesFor({ locale: environment.mainLocale, fallbacks: [] }, args)
}

/** Turns the enum values in each `_locales` condition into the project's locale codes. */
function withLocaleCodes(filter: Filter): Filter {
  return mapValues(filter, (conditions, name) => {
    if (conditions == null) return conditions
    if (name === 'AND' || name === 'OR') return (conditions as Filter[]).map(withLocaleCodes)
    if (name !== '_locales') return conditions
    const localesByOperator = conditions as Record<string, string[] | null>
    return mapValues(localesByOperator, (locales) => locales && locales.map(localeFromEnum))
  })
}

function collectionResolvers<Row>(context: QueryContext, collection: Collection<Row>): Resolvers {
  function matching(args: ListArguments): Row[] {
    return collection.list(args.filter ?? {}, args.orderBy ?? [], rootLocales(context, args))
  }

  function page(args: ListArguments, size: number): (object | null)[] {
    if (size < 0 || size > MAX_PAGE_SIZE) {
      throw new GraphQLError(`first must be between 0 and ${MAX_PAGE_SIZE}.`)
    }
    const start = args.skip ?? 0
    const rows = matching(args).slice(start, start + size)
    return rows.map((row) => collection.toNode(row, rootLocales(context, args)))
  }

  const { single, list, meta } = collection.names
  return {
    [single]: (args) => page(args, 1)[0] ?? null,
    [list]: (args) => page(args, args.first ?? 0),
    [meta]: (args) => ({ count: matching(args).length }),
  }
}

function modelResolvers(context: QueryContext, type: ItemType): Resolvers {
  return collectionResolvers<VisibleRecord>(context, {
    names: rootFieldNames(type),
    list: (filter, orderBy, { locale }) =>
      context.listRecords(type.id, locale, withLocaleCodes(filter), orderBy),
    toNode: (record, locales) => new RecordNode(context, record, locales),
  })
}

function uploadResolvers(context: QueryContext): Resolvers {
  return collectionResolvers<Upload>(context, {
    names: UPLOAD_ROOT_FIELDS,
    list: (filter, orderBy) => listUploads(context, filter, orderBy),
    toNode: (upload, locales) => uploadNode(context, upload.id, locales),
  })
}

/** The resolvers of the query type. */
export function rootValue(context: QueryContext): Resolvers {
  const resolvers = uploadResolvers(context)
  resolvers._site = (args) => siteNode(context, rootLocales(context, args))
  for (const type of context.environment.itemTypes.all()) {
    if (!type.attributes.modular_block) Object.assign(resolvers, modelResolvers(context, type))
  }
  return resolvers
}
