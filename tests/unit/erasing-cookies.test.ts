import { expect, it } from 'vitest'
import { erasingLines } from '#vetrina/server/lib/commerce/shopify-cookies'

const HOST_ONLY = '_shopify_analytics=; Path=/; Max-Age=0'

it.each([
  ['www.example.com', ['www.example.com', 'example.com']],
  ['example.com', ['example.com']],
  ['localhost', []],
  ['127.0.0.1', []],
  ['[::1]', []],
])('on %s a cookie is erased for the host, and for the domains %j', (hostname, domains) => {
  const forDomains = domains.map((domain) => `${HOST_ONLY}; Domain=${domain}`)
  expect(erasingLines('_shopify_analytics', hostname)).toEqual([HOST_ONLY, ...forDomains])
})
