import { createHash } from 'node:crypto'
import { describe, expect, it } from 'vitest'
import { reservedPatternsOf } from '#vetrina/config/route-facts'
import { chooseEncoding } from '#vetrina/server/lib/cache/encodings'
import { SegmentedLru } from '#vetrina/server/lib/cache/segmented-lru'
import { cleanUrl } from '#vetrina/server/lib/http/address'
import { addressList, senderOf } from '#vetrina/server/lib/http/buyer-ip'
import {
  buildPermissionsPolicy,
  buildSecurityPolicy,
} from '#vetrina/server/lib/http/security-policy'
import { robotsRules } from '#vetrina/server/lib/seo/robots-rules'
import { matchesPattern, toPattern } from '#vetrina/shared/route-patterns'

it.each([
  ['/a', '/a', undefined],
  ['/a?', '/a', ''],
  ['/a?b=2&a=1', '/a?a=1&b=2', ''],
  ['/a?b=2&a=9&b=1', '/a?a=9&b=2&b=1', ''],
  ['/a?utm_source=x&page=2&gclid=1', '/a?page=2', 'utm_source=x&gclid=1'],
  ['/a?_draft=grant&_at=2030&&q=%20?', '/a?q=%20?', ''],
])('%s is cached as %s', (given, url, campaign) => {
  expect(cleanUrl(given)).toEqual({ url, campaign })
})

it.each([
  ['gzip, br', true, 'br'],
  ['gzip, br', false, 'gzip'],
  ['br;q=0, gzip', true, 'gzip'],
  ['br;q=0.5, gzip', true, 'br'],
  ['br; q=0.0, gzip;q=0', true, 'identity'],
  ['', true, 'identity'],
])('"%s" (Brotli at hand: %s) gets %s', (header, hasBrotli, expected) => {
  expect(chooseEncoding(header, hasBrotli)).toBe(expected)
})

it.each([
  [['192.0.2.1'], '192.0.2.1'],
  [['198.51.100.9', '192.0.2.1'], '192.0.2.1'],
  [['198.51.100.9', ' 192.0.2.1', '10.1.1.1', '::ffff:127.0.0.1'], '192.0.2.1'],
  [['10.2.2.2', '127.0.0.1'], '10.2.2.2'],
  [['nonsense', '127.0.0.1'], undefined],
])('the sender behind %j is %s', (hops, expected) => {
  expect(senderOf(hops, addressList(['127.0.0.1', '10.0.0.0/8']))).toBe(expected)
})

it('the segmented LRU evicts an entry that was never read before one that was', () => {
  const lru = new SegmentedLru<object>({
    maxBytes: 100,
    bytesOf: () => 10,
    onAdd: () => {},
    onRemove: () => {},
  })
  lru.set('read', {})
  lru.get('read')
  for (const key of ['unread', 'a', 'b', 'c']) lru.set(key, {})
  expect(lru.get('read')).toBeDefined()
  expect(lru.get('unread')).toBeUndefined()
})

describe('the security policy', () => {
  const directives = buildSecurityPolicy({
    inlineScripts: ['start()'],
    trackers: ['https://tags.example.com'],
    serviceOrigins: ['https://shop.example.com', 'http://localhost:3001'],
    listenOrigin: 'https://listen.example.com',
    editorOrigins: [],
    additions: [{ 'font-src': ['https://fonts.example.com'] }, { 'worker-src': ['blob:'] }],
  }).split('; ')
  const hash = createHash('sha256').update('start()').digest('base64')

  it.each([
    `script-src 'self' 'sha256-${hash}' https://tags.example.com`,
    "img-src 'self' https: data: blob: http://localhost:3001",
    "font-src 'self' https://fonts.example.com",
    "worker-src 'self' blob:",
  ])('has %s', (directive) => {
    expect(directives).toContain(directive)
  })
})

it.each([
  [{}, 'camera=(), microphone=(), geolocation=()'],
  [
    { geolocation: ['self', 'https://maps.example.com'], fullscreen: ['*'] },
    'camera=(), microphone=(), geolocation=(self "https://maps.example.com"), fullscreen=*',
  ],
])('the permissions %j are sent as %s', (configured, header) => {
  expect(buildPermissionsPolicy(configured)).toBe(header)
})

describe('route patterns', () => {
  it.each([
    ['/stores/:slug()', '/stores/*'],
    ['/stores/:slug', '/stores/*'],
    ['/account/:part(.*)*', '/account/**'],
    ['/account/**:part', '/account/**'],
    ['/a/:id([^/]+)/b', '/a/*/b'],
    ['/', '/'],
  ])('%s becomes %s', (route, pattern) => {
    expect(toPattern(route)).toBe(pattern)
  })

  it.each([
    ['/a/*', '/a/b/', true],
    ['/a/*', '/a', false],
    ['/a/*', '/a/b/c', false],
    ['/a/**', '/a', true],
    ['/a/**', '/ab', false],
  ])('%s matches %s: %s', (pattern, path, expected) => {
    expect(matchesPattern(pattern, path)).toBe(expected)
  })

  it.each([
    ['/cart', ['/cart$', '/cart?']],
    ['/discount/*', ['/discount/']],
    ['/account/**', ['/account$', '/account?', '/account/']],
  ])('robots.txt covers %s with %j', (pattern, rules) => {
    expect(robotsRules(pattern)).toEqual(rules)
  })

  it('a plain page, a view and a route reserve their paths, and a template does not', () => {
    const page = { matcher: /./, isPrivate: false, inSitemap: true }
    const reserved = reservedPatternsOf(
      [
        { ...page, pattern: '/plain', hasView: false },
        { ...page, pattern: '/template', hasView: true },
      ],
      ['/api/views/stores/:slug', '/api/views/**:path', '/once', '/**'],
    )
    expect(reserved).toEqual(['/api/**', '/cart/*', '/discount/*', '/once', '/plain', '/stores/*'])
  })
})
