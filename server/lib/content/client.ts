import { ApiError, rawExecuteQuery } from '@datocms/cda-client'
import type { TadaDocumentNode } from 'gql.tada'
import { buildClientSchema, getIntrospectionQuery } from 'graphql'
import type { DocumentNode, GraphQLSchema, IntrospectionQuery } from 'graphql'
import { LRUCache } from 'lru-cache'
import { Agent, fetch as undiciFetch } from 'undici'
import { callService } from '../services/call'
import { contentTag } from '../cache/tags'
import { printedDocument } from '../services/printed-document'
import { AccessDenied, DENIAL_STATUSES, ServiceError } from '../failures'
import { log } from '../log'
import { currentScope } from '../scope'
import { requiredSetting, settings } from '../settings'
import { pruneToSchema } from './prune'

export const MAX_PAGE = 500
const SCHEMA_TRUST_MS = 5000

/** `$locale` and `$fallbackLocales` come from the scope's market, wherever an operation declares them. */
type OwnVariables<Variables> = Omit<Variables, 'locale' | 'fallbackLocales'>

/** Cache tags alone can take 14 KB, and Node refuses more than 16 KB of headers. */
const dispatcher = new Agent({ maxHeaderSize: 64 * 1024 })
const fetchFn = ((url: string, init: object) =>
  undiciFetch(url, { ...init, dispatcher })) as unknown as typeof fetch

export const enumLocale = (locale: string): string => locale.replaceAll('-', '_')

/** The options that decide what the Delivery API answers. */
export function deliveryOptions(): {
  token: string
  environment?: string
  excludeInvalid: true
  includeDrafts?: true
  contentLink?: 'v1'
  baseEditingUrl?: string
} {
  const { NUXT_DATOCMS_ENVIRONMENT: environment, NUXT_DATOCMS_BASE_EDITING_URL: baseEditingUrl } =
    settings()
  if (!currentScope().draft)
    return {
      token: requiredSetting('NUXT_DATOCMS_PUBLISHED_CDA_TOKEN'),
      environment,
      excludeInvalid: true,
    }
  return {
    token: requiredSetting('NUXT_DATOCMS_DRAFT_CDA_TOKEN'),
    environment,
    excludeInvalid: true,
    includeDrafts: true,
    ...(baseEditingUrl && { contentLink: 'v1', baseEditingUrl }),
  }
}

/** The project does not know something that the query names. */
class QueryRefused extends ServiceError {}

function asServiceError(error: unknown): ServiceError {
  if (!(error instanceof ApiError))
    return new ServiceError('datocms', `no answer (${(error as Error).name})`, true)
  const { status, headers, body } = error.response
  const errors = (body as { errors?: { message: string }[] } | undefined)?.errors
  if (status === 200 && errors)
    return new QueryRefused(
      'datocms',
      errors
        .slice(0, 3)
        .map(({ message }) => message)
        .join('; '),
      false,
    )
  const code = /"code":"(\w+)"/.exec(JSON.stringify(body ?? ''))?.[1] ?? ''
  return new (DENIAL_STATUSES.includes(status) ? AccessDenied : ServiceError)(
    'datocms',
    `HTTP ${status} ${code}`.trim(),
    status === 200 || status === 429 || status >= 500,
    Number(headers.get('x-ratelimit-reset')) * 1000 || undefined,
  )
}

async function ask<Result>(
  query: string,
  variables: object,
  signal: AbortSignal,
): Promise<{ value: Result; tags: string[] }> {
  const options = {
    ...deliveryOptions(),
    variables,
    fetchFn,
    graphqlEndpointUrl: settings().NUXT_DATOCMS_CDA_URL,
    autoRetry: false,
    returnCacheTags: !currentScope().draft,
    requestInitOptions: { signal },
  }
  const [value, { headers }] = await rawExecuteQuery<Result>(query, options).catch(
    (error: unknown) => {
      throw asServiceError(error)
    },
  )
  return {
    value,
    tags: headers.get('x-cache-tags')?.split(' ').filter(Boolean).map(contentTag) ?? [],
  }
}

const liveSchema = new LRUCache<'schema', GraphQLSchema, AbortSignal>({
  max: 1,
  ttl: SCHEMA_TRUST_MS,
  fetchMethod: async (_key, _stale, { context }) =>
    buildClientSchema(
      (await ask<IntrospectionQuery>(getIntrospectionQuery({ descriptions: false }), {}, context))
        .value,
    ),
})

/** A release may add a block before `vetrina setup` has run. That must not break every page. */
async function withoutWhatIsMissing(
  document: DocumentNode,
  refusal: QueryRefused,
  signal: AbortSignal,
): Promise<DocumentNode> {
  const pruned = pruneToSchema(document, await liveSchema.forceFetch('schema', { context: signal }))
  if (!pruned.missing.length) throw refusal
  log.warn(
    { missing: pruned.missing },
    'The DatoCMS project lacks part of the model, which is left out. Run `vetrina setup`',
  )
  return pruned.document
}

/** Runs a Delivery API query, and tags the scope with what it read. Drafts are never cached. */
export function content<Result, Variables>(
  document: TadaDocumentNode<Result, Variables>,
  ownVariables: OwnVariables<Variables>,
  { fresh = false } = {},
): Promise<Result> {
  const { market, draft, contentQueries } = currentScope()
  const { source, name, hash, variableNames } = printedDocument(document)
  const variables = {
    ...(variableNames.has('locale') && { locale: enumLocale(market.locale) }),
    ...(variableNames.has('fallbackLocales') && {
      fallbackLocales: market.fallbackLocales.map(enumLocale),
    }),
    ...ownVariables,
  }
  const sent = { document: document as DocumentNode, variables }
  contentQueries?.push(sent)
  return callService({
    service: 'datocms',
    name,
    key: fresh || draft ? undefined : `${hash} ${JSON.stringify(variables)}`,
    repeatable: true,
    send: (signal) =>
      ask<Result>(source, variables, signal).catch(async (error: unknown) => {
        if (!(error instanceof QueryRefused)) throw error
        sent.document = await withoutWhatIsMissing(document, error, signal)
        return ask<Result>(printedDocument(sent.document).source, variables, signal)
      }),
  })
}

/** Every page of a list, in turn. */
export async function allOf<Item>(
  page: (window: { first: number; skip: number }) => Promise<Item[]>,
): Promise<Item[]> {
  const items: Item[] = []
  for (let skip = 0; items.length === skip; skip += MAX_PAGE)
    items.push(...(await page({ first: MAX_PAGE, skip })))
  return items
}
