import { Limiter } from '../limiter'
import type { Limits } from '../limiter'
import { settings } from '../settings'

const WAIT_MS = 4000

export interface CallLimits {
  atOnce: number
  perSecond: number
}

const DEFAULT_LIMITS: CallLimits = { atOnce: 32, perSecond: 100 }

/**
 * Shopify publishes no quota for buyers, so these keep one kind of call from taking the whole
 * process. Each kind has turns of its own, and no flood of searches can delay a cart.
 */
const declared = new Map<string, Partial<CallLimits>>([
  ['shopify', { atOnce: 100, perSecond: 400 }],
  ['shopify-cart', { atOnce: 200, perSecond: 500 }],
  ['shopify-accounts', { atOnce: 50, perSecond: 200 }],
  ['shopify-search', { atOnce: 40, perSecond: 200 }],
  ['shopify-suggestions', { atOnce: 20, perSecond: 100 }],
  ['shopify-proxy', { atOnce: 50, perSecond: 200 }],
  ['shopify-mcp', { atOnce: 20, perSecond: 50 }],
])

/** A site's own service may name its limits. */
export function declareLimits(service: string, limits: Partial<CallLimits>): void {
  for (const [name, value] of Object.entries(limits)) {
    if (Number.isInteger(value) && value >= 1) continue
    throw new Error(`The service "${service}" needs a whole number above 0 for limits.${name}.`)
  }
  declared.set(service, limits)
}

/** This process's part of one of DatoCMS's published limits. */
function shareOf(published: number): number {
  return Math.max(1, Math.floor((published * settings().NUXT_DATOCMS_LIMIT_PERCENT) / 100))
}

function deliveryLimits(): Limits {
  // The 1,000 calls of a minute are spread over it. Spent at once, they would leave a long gap.
  const perFiveSeconds = { turns: shareOf(1000 / 12), ms: 5000 }
  const perSecond = { turns: shareOf(40), ms: 1000 }
  return { atOnce: shareOf(40), rates: [perSecond, perFiveSeconds], waitMs: WAIT_MS }
}

function managementLimits(): Limits {
  return { atOnce: shareOf(20), rates: [{ turns: shareOf(60), ms: 3000 }], waitMs: WAIT_MS }
}

function limitsOf(api: string): Limits {
  if (api === 'datocms') return deliveryLimits()
  if (api === 'datocms-management') return managementLimits()
  const { atOnce, perSecond } = { ...DEFAULT_LIMITS, ...declared.get(api) }
  return { atOnce, rates: [{ turns: perSecond, ms: 1000 }], waitMs: WAIT_MS }
}

const limiters = new Map<string, Limiter>()

export function limiterOf(api: string): Limiter {
  // Site Search is part of the Management API.
  const name = api === 'datocms-search' ? 'datocms-management' : api
  const limiter = limiters.get(name) ?? new Limiter(limitsOf(name))
  limiters.set(name, limiter)
  return limiter
}

export function limitersInUse(): ReadonlyMap<string, Limiter> {
  return limiters
}
