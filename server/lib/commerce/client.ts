import type { TadaDocumentNode } from 'gql.tada'
import type { DocumentNode } from 'graphql'
import { ClientError, GraphQLClient } from 'graphql-request'
import { metafields } from '#vetrina-config'
import { callService } from '../services/call'
import { CATALOG_TAG, detailsTag, shopifyTag } from '../cache/tags'
import { printedDocument } from '../services/printed-document'
import { AccessDenied, DENIAL_STATUSES, ServiceError, Throttled, VisitorRefused } from '../failures'
import { buyerIp } from '../http/buyer-ip'
import { currentScope } from '../scope'
import { requiredSetting, settings } from '../settings'
import { SHOPIFY_API_VERSION } from './graphql'
import { selectMetafields } from './metafields/select'

/** `$country` and `$language` come from the scope's market, wherever an operation declares them. */
type OwnVariables<Variables> = Omit<Variables, 'country' | 'language'>

const BUYER_HEADER = 'Shopify-Storefront-Buyer-IP'
const TAGGED_GID = /^gid:\/\/shopify\/(?:Product|Collection)\/\d+$/

function headers(): Record<string, string> {
  const privateToken = settings().NUXT_SHOPIFY_PRIVATE_TOKEN
  if (!privateToken)
    return { 'X-Shopify-Storefront-Access-Token': requiredSetting('NUXT_SHOPIFY_STOREFRONT_TOKEN') }
  const { event } = currentScope()
  const ip = event && buyerIp(event)
  return { 'Shopify-Storefront-Private-Token': privateToken, ...(ip && { [BUYER_HEADER]: ip }) }
}

/** `isOneVisitors` means that Shopify knows whose call it is, so a limit that it meets says nothing about the others'. */
export function asServiceError(
  error: unknown,
  isOneVisitors: (status: number) => boolean,
): ServiceError {
  if (!(error instanceof ClientError))
    return new ServiceError('shopify', `no answer (${(error as Error).name})`, true)
  const { status, headers } = error.response
  // Outside status 200, `errors` may be a string or an object.
  const errors =
    status === 200 && Array.isArray(error.response.errors) ? error.response.errors : undefined
  const has = (code: string): boolean =>
    !!errors?.some(({ extensions }) => extensions?.code === code)
  if (DENIAL_STATUSES.includes(status)) return new AccessDenied('shopify', `HTTP ${status}`, false)
  if (status === 430)
    return new VisitorRefused('shopify', 'HTTP 430, for traffic that looks malicious')
  if (status === 429 || has('THROTTLED')) {
    return isOneVisitors(status)
      ? new VisitorRefused('shopify', 'throttled')
      : new Throttled(
          'shopify',
          'throttled',
          true,
          Number((headers as Headers | undefined)?.get('retry-after')) * 1000 || undefined,
        )
  }
  return errors
    ? new ServiceError(
        'shopify',
        errors.map(({ message }) => message).join('; '),
        has('INTERNAL_SERVER_ERROR'),
      )
    : new ServiceError('shopify', `HTTP ${status}`, status === 200 || status >= 500)
}

function tagsIn(value: unknown, tags: Set<string>): Set<string> {
  if (typeof value === 'string' && TAGGED_GID.test(value)) tags.add(shopifyTag(value))
  else if (value && typeof value === 'object')
    for (const child of Object.values(value)) tagsIn(child, tags)
  return tags
}

const completed = new WeakMap<DocumentNode, DocumentNode>()

function withMetafields(document: DocumentNode): DocumentNode {
  const complete = completed.get(document) ?? selectMetafields(document, metafields)
  completed.set(document, complete)
  return complete
}

export interface StorefrontOptions<Result> {
  /**
   * Whether a product or collection could join this result: true for lists and searches, and
   * for a look-up that found nothing. Only a result that is named by id or handle can say no.
   */
  dependsOnCatalog?: (result: Result) => boolean
  /** For one buyer, or needed fresh: never cached. Mutations always are. */
  fresh?: boolean
  /** The product whose own page alone shows this result. */
  detailsOf?: (result: Result) => string | undefined
  /** For work that no visitor waits for. */
  timeoutMs?: number
}

/** Runs a Storefront API operation, and tags the scope with every product and collection whose `id` it selects. */
export function storefront<Result, Variables>(
  document: TadaDocumentNode<Result, Variables>,
  ownVariables: OwnVariables<Variables>,
  {
    dependsOnCatalog = () => true,
    fresh = false,
    detailsOf,
    timeoutMs,
  }: StorefrontOptions<Result> = {},
): Promise<Result> {
  const { source, name, hash, isMutation, variableNames } = printedDocument(
    withMetafields(document),
  )
  const { country, language } = currentScope().market
  const variables = {
    ...(variableNames.has('country') && { country }),
    ...(variableNames.has('language') && { language }),
    ...ownVariables,
  }
  const shared = !fresh && !isMutation
  const sent = headers()
  const client = new GraphQLClient(
    `${requiredSetting('NUXT_SHOPIFY_DOMAIN')}/api/${SHOPIFY_API_VERSION}/graphql.json`,
    { headers: sent, excludeOperationName: true },
  )

  return callService({
    service: 'shopify',
    name,
    key: shared ? `${hash} ${JSON.stringify(variables)}` : undefined,
    repeatable: !isMutation,
    timeoutMs,
    async send(signal) {
      const { data } = await client
        .rawRequest<Result>({ query: source, variables, signal })
        .catch((error: unknown) => {
          throw asServiceError(
            error,
            (status) => status === 200 && (isMutation || BUYER_HEADER in sent),
          )
        })
      const owner = detailsOf?.(data)
      return {
        value: data,
        tags: shared
          ? [
              ...tagsIn(
                data,
                new Set([
                  ...(dependsOnCatalog(data) ? [CATALOG_TAG] : []),
                  ...(owner ? [detailsTag(owner)] : []),
                ]),
              ),
            ]
          : [],
      }
    },
  })
}
