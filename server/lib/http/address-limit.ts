import { isIP } from 'node:net'
import type { H3Event } from 'h3'
import { buyerIp, isPrivateAddress } from './buyer-ip'
import { rateLimit } from './rate-limit'

const IPV6_GROUPS = 8
const NETWORK_GROUPS = 4

/** A subscriber gets a whole /64, and may use any address in it. */
function ipv6Network(address: string): string {
  // The URL parser writes each address in one way, with hexadecimal groups only.
  const canonical = new URL(`http://[${address.replace(/%.*/, '')}]`).hostname.slice(1, -1)
  const [start = [], end = []] = canonical.split('::').map((half) => half.match(/[^:]+/g) ?? [])
  const zeros = Array.from({ length: IPV6_GROUPS - start.length - end.length }, () => '0')
  return `${[...start, ...zeros, ...end].slice(0, NETWORK_GROUPS).join(':')}::/64`
}

/** What an address is counted as. A private one may be a proxy with every shopper behind it. */
export function limitKey(address: string | undefined): string | undefined {
  if (!address || isPrivateAddress(address)) return undefined
  return isIP(address) === 6 ? ipv6Network(address) : address
}

/** Gives whether one more request from this sender is within the limit of its window. */
export function addressLimit(limit: number, windowSeconds: number): (event: H3Event) => boolean {
  const isWithinLimit = rateLimit(limit, windowSeconds)
  return (event) => {
    const key = limitKey(buyerIp(event))
    return key === undefined || isWithinLimit(key)
  }
}
