import { BlockList, isIP } from 'node:net'
import { getRequestHeader } from 'h3'
import type { H3Event } from 'h3'
import { serverlessHost } from '../hosting'
import type { ServerlessHost } from '../hosting'
import { log } from '../log'
import { settings } from '../settings'

/** A serverless host's own edge is the only way in, and it writes this header itself. */
const ADDRESS_HEADERS: Record<ServerlessHost, string> = {
  netlify: 'x-nf-client-connection-ip',
  vercel: 'x-real-ip',
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4'
}

/** A dual-stack socket reports an IPv4 address in its IPv6 form. */
function normalize(address: string): string {
  return address.trim().replace(/^::ffff:(?=\d+\.)/, '')
}

export function addressList(ranges: readonly string[]): BlockList {
  const list = new BlockList()
  for (const range of ranges) {
    const [network = '', bits] = range.split('/')
    if (bits) list.addSubnet(network, Number(bits), familyOf(network))
    else list.addAddress(network, familyOf(network))
  }
  return list
}

/** Loopback, private, carrier-internal and link-local ranges. */
const PRIVATE_RANGES = addressList([
  '127.0.0.0/8',
  '10.0.0.0/8',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '100.64.0.0/10',
  '169.254.0.0/16',
  '::1',
  'fc00::/7',
  'fe80::/10',
])

export function isPrivateAddress(address: string): boolean {
  return PRIVATE_RANGES.check(address, familyOf(address))
}

/** Walks back from the nearest hop to the first that is no trusted proxy. */
export function senderOf(hops: readonly string[], proxies: BlockList): string | undefined {
  const addresses = hops.map(normalize)
  const isProxy = (address: string): boolean =>
    isIP(address) > 0 && proxies.check(address, familyOf(address))
  const sender = addresses.findLast((address) => !isProxy(address)) ?? addresses[0]
  return sender && isIP(sender) ? sender : undefined
}

function hopsOf(event: H3Event): string[] {
  const host = serverlessHost()
  if (host) return [getRequestHeader(event, ADDRESS_HEADERS[host]) ?? '']
  const forwarded = getRequestHeader(event, 'x-forwarded-for')?.split(',') ?? []
  return [...forwarded, event.node.req.socket?.remoteAddress ?? '']
}

let trustedProxies: BlockList | undefined
let hasWarnedOfProxy = false

/** A private sender that has hops before it is a proxy that nobody has declared. */
function warnOfUntrustedProxy(hops: readonly string[], sender: string): void {
  const hasForwarded = normalize(hops[0] ?? '') !== sender
  if (hasWarnedOfProxy || !hasForwarded || !isPrivateAddress(sender)) return
  hasWarnedOfProxy = true
  log.warn(
    { proxy: sender },
    'A proxy forwards addresses but is not in NUXT_TRUSTED_PROXIES, so no limit for each ' +
      'address applies, and Shopify sees all shoppers as one',
  )
}

/** Each call to Shopify asks again, and checking an address against a list is slow. */
const senders = new WeakMap<H3Event, string | undefined>()

/** The address of whoever sent the request. */
export function buyerIp(event: H3Event): string | undefined {
  if (senders.has(event)) return senders.get(event)
  trustedProxies ??= addressList(settings().NUXT_TRUSTED_PROXIES)
  const hops = hopsOf(event)
  const sender = senderOf(hops, trustedProxies)
  if (sender) warnOfUntrustedProxy(hops, sender)
  senders.set(event, sender)
  return sender
}
