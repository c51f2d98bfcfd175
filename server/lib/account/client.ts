import type { TadaDocumentNode } from 'gql.tada'
import { ClientError, GraphQLClient } from 'graphql-request'
import { callService } from '../services/call'
import { asServiceError } from '../commerce/client'
import { SHOPIFY_API_VERSION } from '../commerce/graphql'
import { printedDocument } from '../services/printed-document'
import { ServiceError } from '../failures'
import { currentScope } from '../scope'
import { noteAccess, refusedScopes } from './access-notes'
import { callerHeaders, discover } from './endpoints'
import { siteOrigin } from './oidc'
import { customerToken } from './session'

export class SignedOut extends Error {}

/** Discovery names the newest version, and the queries are typed for ours. */
async function apiUrl(): Promise<string> {
  const discovered = await discover<{ graphql_api: string }>('customer-account-api')
  const ourVersion = `/api/${SHOPIFY_API_VERSION}/graphql`
  return discovered.graphql_api.replace(/\/api\/[\w-]+\/graphql/, ourVersion)
}

/** Undefined if Shopify turns the token down. */
async function callWithToken<Result, Variables>(
  document: TadaDocumentNode<Result, Variables>,
  ownVariables: object,
  token: string,
): Promise<Result | undefined> {
  const { source, name, isMutation, variableNames } = printedDocument(document)
  const { language } = currentScope().market
  const variables = variableNames.has('language') ? { ...ownVariables, language } : ownVariables
  const headers = { authorization: token, ...callerHeaders(siteOrigin()) }
  const client = new GraphQLClient(await apiUrl(), { headers })

  return callService<Result | undefined>({
    service: 'shopify',
    api: 'shopify-accounts',
    name,
    repeatable: !isMutation,
    async send(signal) {
      try {
        const { data } = await client.rawRequest<Result, object>({
          query: source,
          variables,
          signal,
        })
        if (!data) throw new ServiceError('shopify', 'an answer without data', true)
        noteAccess(name, [])
        return { value: data, tags: [] }
      } catch (error) {
        if (error instanceof ServiceError) throw error
        const isRefused = error instanceof ClientError && error.response.status === 401
        if (isRefused) return { value: undefined, tags: [] }
        const missingScopes = refusedScopes(error)
        if (missingScopes.length) noteAccess(name, missingScopes)
        // Every call here is one customer's, and so is any limit that it meets.
        throw asServiceError(error, true)
      }
    },
  })
}

/** Runs a Customer Account API operation as the visitor. A refused token is refreshed once. */
export async function customerApi<Result, Variables>(
  document: TadaDocumentNode<Result, Variables>,
  variables: Omit<Variables, 'language'>,
): Promise<Result> {
  const token = await customerToken()
  if (!token) throw new SignedOut()
  const result = await callWithToken(document, variables, token)
  if (result) return result

  const refreshed = await customerToken(token)
  if (!refreshed) throw new SignedOut()
  const retried = await callWithToken(document, variables, refreshed)
  if (!retried) throw new SignedOut()
  return retried
}
