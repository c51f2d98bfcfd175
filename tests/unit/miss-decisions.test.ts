import type { H3Event } from 'h3'
import { expect, it, vi } from 'vitest'
import { cleanUrl } from '#vetrina/server/lib/http/address'
import { addressLimit, limitKey } from '#vetrina/server/lib/http/address-limit'
import { log } from '#vetrina/server/lib/log'

it.each([
  ['203.0.113.7', '203.0.113.7'],
  ['2001:db8:1:2:3:4:5:6', '2001:db8:1:2::/64'],
  ['2001:0DB8:1:2::9', '2001:db8:1:2::/64'],
  ['2001:db8::1:2:3:4:5', '2001:db8:0:1::/64'],
  ['2001:db8::', '2001:db8:0:0::/64'],
  ['127.0.0.1', undefined],
  ['172.18.0.2', undefined],
  ['::1', undefined],
  ['fd00::5', undefined],
  [undefined, undefined],
])('the address %s is limited as %s', (address, key) => {
  expect(limitKey(address)).toBe(key)
})

it.each([
  ['/sitemap.xml?x=1', '/sitemap.xml'],
  ['/sitemap-content-en-jp-2.xml?x=1', '/sitemap-content-en-jp-2.xml'],
  ['/robots.txt?x=1', '/robots.txt'],
  ['/de/journal/feed.xml?x=1', '/de/journal/feed.xml'],
  ['/sitemap?x=1', '/sitemap?x=1'],
])('%s is cached as %s', (url, key) => {
  expect(cleanUrl(url).url).toBe(key)
})

it('never limits a proxy that nobody has declared, and warns of it once', () => {
  const warn = vi.spyOn(log, 'warn').mockImplementation(() => {})
  const isWithinLimit = addressLimit(1, 60)
  function askTwice(remoteAddress: string, headers: object): boolean[] {
    const event = { node: { req: { headers, socket: { remoteAddress } } } } as H3Event
    return [isWithinLimit(event), isWithinLimit(event)]
  }
  const forwarded = { 'x-forwarded-for': '203.0.113.7' }

  expect(askTwice('198.51.100.1', forwarded)).toEqual([true, false])
  expect(askTwice('10.0.0.1', {})).toEqual([true, true])
  expect(warn).not.toHaveBeenCalled()
  expect(askTwice('10.0.0.1', forwarded)).toEqual([true, true])
  expect(warn).toHaveBeenCalledOnce()
})
