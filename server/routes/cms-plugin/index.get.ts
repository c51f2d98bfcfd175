import { defineEventHandler, setResponseHeaders } from 'h3'
import { markets } from '#vetrina-config'
import { script, style } from '#vetrina-cms-plugin'
import { securityPolicy } from '../../lib/http/security-headers'
import { settings } from '../../lib/settings'

/** The page that DatoCMS loads into each of the plugin's frames. */
export default defineEventHandler((event) => {
  const cmaUrl = settings().NUXT_DATOCMS_CMA_URL
  const site = JSON.stringify({
    cmaUrl,
    markets: markets.map(({ locale, prefix }) => ({ locale, prefix })),
  }).replace(/[&"<]/g, (character) => `&#${character.charCodeAt(0)};`)
  setResponseHeaders(event, {
    'content-type': 'text/html; charset=utf-8',
    'cache-control': 'public, max-age=300',
    'content-security-policy': securityPolicy([script], {
      'connect-src': [new URL(cmaUrl).origin],
    }),
    'x-robots-tag': 'noindex',
  })
  return `<!doctype html><html lang="en" data-site="${site}"><meta charset="utf-8"><title>Vetrina</title><style>${style}</style><body><script>${script}</script></html>`
})
