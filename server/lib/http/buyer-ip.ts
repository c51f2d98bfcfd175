import { BlockList, isIP } from 'node:net'
import { getRequestHeader } from 'h3'
import type { H3Event } from 'h3'
import { cdn } from '../cache/cdn'
import { settings } from '../settings'

const family = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 6 ? 'ipv6' : 'ipv4')
const plain = (address: string): string => address.trim().replace(/^::ffff:(?=\d+\.)/, '')

let proxies: BlockList | undefined

function isTrusted(address: string): boolean {
  if (!proxies) {
    proxies = new BlockList()
    for (const [network, bits] of settings().NUXT_TRUSTED_PROXIES.map((range) => range.split('/')))
      proxies.addSubnet(
        network!,
        Number(bits ?? (isIP(network!) === 6 ? 128 : 32)),
        family(network!),
      )
  }
  return proxies.check(address, family(address))
}

/** The address of whoever sent the request: the nearest one in the chain that is not a trusted proxy. */
export function buyerIp(event: H3Event): string | undefined {
  const forwarded = getRequestHeader(event, 'x-forwarded-for')?.split(',').map(plain) ?? []
  // A serverless host's own edge is the only way in, and it writes the header itself.
  const chain = cdn()
    ? [getRequestHeader(event, cdn()!.addressHeader) ?? '']
    : [...forwarded, plain(event.node.req.socket?.remoteAddress ?? '')]
  const address = chain.findLast((hop, index) => !index || !isIP(hop) || !isTrusted(hop))
  return address && isIP(address) ? address : undefined
}
