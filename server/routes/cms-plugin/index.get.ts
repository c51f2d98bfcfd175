import { defineEventHandler, setResponseHeaders } from 'h3'
import { markets } from '#vetrina-config'
import { script, style } from '#vetrina-cms-plugin'
import { reservedPatterns } from '#vetrina-routes'
import { toPattern } from '#vetrina/shared/route-patterns'
import { routedModels } from '../../lib/content/models'
import { securityPolicy } from '../../lib/http/security-headers'
import { settings } from '../../lib/settings'

function escapeAttribute(text: string): string {
  return text.replace(/[&"<]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function modelPatterns(): string[] {
  return routedModels().flatMap(({ route }) => [toPattern(route.path), route.list ?? []].flat())
}

/** The page that DatoCMS loads into each of the plugin's frames. */
export default defineEventHandler((event) => {
  const cmaUrl = settings().NUXT_DATOCMS_CMA_URL
  // Read by cms/plugin/project.ts.
  const site = JSON.stringify({
    cmaUrl,
    markets: markets.map(({ locale, fallbackLocales, prefix, host }) => ({
      locale,
      fallbackLocales,
      prefix,
      host,
    })),
    reserved: [...reservedPatterns, ...modelPatterns()],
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
