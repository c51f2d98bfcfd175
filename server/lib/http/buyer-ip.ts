import { BlockList, isIP } from 'node:net'
import { getRequestHeader } from 'h3'
import type { H3Event } from 'h3'
import { serverlessHost } from '../hosting'
import type { ServerlessHost } from '../hosting'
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

/** The address of whoever sent the request. */
export function buyerIp(event: H3Event): string | undefined {
  trustedProxies ??= addressList(settings().NUXT_TRUSTED_PROXIES)
  return senderOf(hopsOf(event), trustedProxies)
}
