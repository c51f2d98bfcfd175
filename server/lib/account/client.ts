import type { TadaDocumentNode } from 'gql.tada'
import { ClientError, GraphQLClient } from 'graphql-request'
import { callService } from '../services/call'
import { asServiceError } from '../commerce/client'
import { SHOPIFY_API_VERSION } from '../commerce/graphql'
import { printedDocument } from '../services/printed-document'
import { currentScope } from '../scope'
import { callerHeaders, discover } from './endpoints'
import { siteOrigin } from './oidc'
import { customerToken } from './session'

export class SignedOut extends Error {}

/** Runs a Customer Account API operation as the visitor. A token that is turned down is refreshed, once. */
export async function customerApi<Result, Variables>(
  document: TadaDocumentNode<Result, Variables>,
  variables: Omit<Variables, 'language'>,
  refused?: string,
): Promise<Result> {
  const token = await customerToken(refused)
  if (!token) throw new SignedOut()
  const { source, name, isMutation, variableNames } = printedDocument(document)
  // Discovery names the newest version, and the queries are typed for ours.
  const url = (await discover<{ graphql_api: string }>('customer-account-api')).graphql_api.replace(
    /\/api\/[\w-]+\/graphql/,
    `/api/${SHOPIFY_API_VERSION}/graphql`,
  )
  const client = new GraphQLClient(url, {
    headers: { authorization: token, ...callerHeaders(siteOrigin()) },
  })
  const result = await callService<Result | undefined>({
    service: 'shopify',
    api: 'shopify-accounts',
    name,
    repeatable: !isMutation,
    send: (signal) =>
      client
        .rawRequest<Result>({
          query: source,
          variables: {
            ...variables,
            ...(variableNames.has('language') && { language: currentScope().market.language }),
          },
          signal,
        })
        .then(
          ({ data }) => ({ value: data, tags: [] }),
          (error: unknown) => {
            if (error instanceof ClientError && error.response.status === 401)
              return { value: undefined, tags: [] }
            throw asServiceError(error, () => true)
          },
        ),
  })
  if (!result && refused) throw new SignedOut()
  return result ?? customerApi(document, variables, token)
}
