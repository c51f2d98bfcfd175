import { defineEventHandler, setResponseHeaders } from 'h3'
import { markets } from '#vetrina-config'
import { script, style } from '#vetrina-cms-plugin'
import { securityPolicy } from '../../lib/http/security-headers'
import { settings } from '../../lib/settings'

function escapeAttribute(text: string): string {
  return text.replace(/[&"<]/g, (character) => `&#${character.charCodeAt(0)};`)
}

/** The page that DatoCMS loads into each of the plugin's frames. */
export default defineEventHandler((event) => {
  const cmaUrl = settings().NUXT_DATOCMS_CMA_URL
  // Read by cms/plugin/project.ts.
  const site = JSON.stringify({
    cmaUrl,
    markets: markets.map(({ locale, prefix }) => ({ locale, prefix })),
  })
  setResponseHeaders(event, {
    'content-type': 'text/html; charset=utf-8',
    'cache-control': 'public, max-age=300',
    'content-security-policy': securityPolicy([script], {
      'connect-src': [new URL(cmaUrl).origin],
    }),
    'x-robots-tag': 'noindex',
  })
  return [
    '<!doctype html>',
    `<html lang="en" data-site="${escapeAttribute(site)}">`,
    '<meta charset="utf-8">',
    '<title>Vetrina</title>',
    `<style>${style}</style>`,
    `<body><script>${script}</script>`,
    '</html>',
  ].join('')
})
