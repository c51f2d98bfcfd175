import { defineEventHandler } from 'h3'
import type { EventHandler, Router } from 'h3'
import { html } from '../../core/html'
import { readForm, sandboxPage } from '../../core/page'
import type { Traffic } from '../../core/traffic'
import { injectedFailure } from '../graphql/endpoint'
import { API_VERSION } from '../graphql/versions'
import { SHOP_ID } from '../identity'
import type { Shop } from '../shop'
import { ISSUER_PATH, OpenIdProvider } from './provider'
import { revoke } from './tokens'

/** The addresses of sign-in and sign-out, and the documents through which a site finds them. */
export function signInRoutes(shop: Shop, traffic: Traffic, router: Router): void {
  const provider = new OpenIdProvider(shop)
  const { issuer } = provider

  function discoveryDocument(document: object): EventHandler {
    return defineEventHandler(async (event) => {
      const failure = await injectedFailure(event, traffic)
      return failure ?? document
    })
  }

  const openIdConfiguration = discoveryDocument({
    issuer,
    authorization_endpoint: `${issuer}/oauth/authorize`,
    token_endpoint: `${issuer}/oauth/token`,
    end_session_endpoint: `${issuer}/logout`,
    jwks_uri: `${issuer}/.well-known/jwks.json`,
    response_types_supported: ['code'],
    code_challenge_methods_supported: ['S256'],
    id_token_signing_alg_values_supported: ['RS256'],
  })
  const apiConfiguration = discoveryDocument({
    graphql_api: `${shop.origin}/${SHOP_ID}/account/customer/api/${API_VERSION}/graphql`,
  })
  const publicKeys = defineEventHandler(() => provider.publicKeys())
  const authorize = defineEventHandler((event) => provider.authorize(event))
  const logout = defineEventHandler((event) => provider.logout(event))
  const token = defineEventHandler(async (event) => {
    const form = await readForm(event)
    const failure = await injectedFailure(event, traffic)
    return failure ?? provider.token(event, form)
  })
  const accountPage = defineEventHandler((event) =>
    sandboxPage(event, 'Account', html`<p>Shopify's own account pages would be here.</p>`),
  )
  const expireAccessTokens = defineEventHandler(() => {
    revoke(shop, (grant) => grant.kind === 'access')
    return null
  })

  router.get('/.well-known/openid-configuration', openIdConfiguration)
  router.get('/.well-known/customer-account-api', apiConfiguration)
  router.get(`${ISSUER_PATH}/.well-known/jwks.json`, publicKeys)
  router.use(`${ISSUER_PATH}/oauth/authorize`, authorize, ['get', 'post'])
  router.post(`${ISSUER_PATH}/oauth/token`, token)
  router.get(`${ISSUER_PATH}/logout`, logout)
  router.get('/account', accountPage)
  router.delete('/_sandbox/customer-tokens', expireAccessTokens)
}
