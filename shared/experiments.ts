import type { Attribute } from './attributes'
import type { Block } from './content'

/* A/B tests. `server/lib/http/experiment-script.ts` makes the same choice before the first paint. */

export const ARMS_COOKIE = 'experiments'
/** As long as the consent that it rests on. */
export const ARMS_LIFETIME_S = 182 * 24 * 60 * 60
/** Cookies travel with every request. Past this, the tests that were seen longest ago drop out. */
export const MAX_ARMS_LENGTH = 1000
export const ARMS_VERSION = '1.'
/** A cart holds 50 attributes, and the site needs some for itself. */
const MAX_ARMS_ON_CART = 20
const ATTRIBUTE_PREFIX = '_experiment:'
const KEY = /^[\p{L}\p{M}\p{N}-]{1,60}$/u

export const ARMS = ['A', 'B'] as const
export type Arm = (typeof ARMS)[number]

/** A visitor's arms by experiment. The one that they saw last comes last. */
export type Arms = Map<string, Arm>

export interface ArmContent {
  sections: Block[]
}

function isArm(value: string): value is Arm {
  return value === 'A' || value === 'B'
}

/** "Spring hero" and "spring-hero" are one test. */
export function experimentKey(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu)
  // A name of signs alone still needs a key of its own.
  const parts = words ?? [...name].map((sign) => sign.codePointAt(0)?.toString(16))
  return [...parts.join('-')].slice(0, 60).join('')
}

/** From 0 to 1. An empty share is what the other leaves of 100. */
export function chanceOfArmB(shareA: number | null, shareB: number | null): number {
  const first = shareA ?? 100 - (shareB ?? 50)
  const second = shareB ?? 100 - first
  return second > 0 ? second / (first + second) : 0
}

export function unpackArms(cookie: string | undefined): Arms {
  const arms: Arms = new Map()
  if (!cookie?.startsWith(ARMS_VERSION)) return arms
  for (const [experiment, arm] of new URLSearchParams(cookie.slice(ARMS_VERSION.length))) {
    if (KEY.test(experiment) && isArm(arm)) arms.set(experiment, arm)
  }
  return arms
}

/** The value is ready for a cookie, and needs no more encoding. */
export function packArms(arms: Arms): string {
  const entries = [...arms]
  while (String(new URLSearchParams(entries)).length > MAX_ARMS_LENGTH) entries.shift()
  return ARMS_VERSION + String(new URLSearchParams(entries))
}

export function isArmAttribute({ key }: Attribute): boolean {
  return key.startsWith(ATTRIBUTE_PREFIX)
}

/** What to set so that a cart names exactly these arms. An empty value removes its key. */
export function armChanges(attributes: Attribute[], arms: Arms): Attribute[] {
  const latest = [...arms].slice(-MAX_ARMS_ON_CART)
  const wanted = new Map(latest.map(([experiment, arm]) => [ATTRIBUTE_PREFIX + experiment, arm]))
  const current = new Map(attributes.filter(isArmAttribute).map(({ key, value }) => [key, value]))
  const keys = new Set([...current.keys(), ...wanted.keys()])
  return [...keys]
    .filter((key) => current.get(key) !== wanted.get(key))
    .map((key) => ({ key, value: wanted.get(key) ?? '' }))
}

/** Undefined for any other block, a site's own `experiment` included. */
export function armsOf({ type, data }: Block): ArmContent[] | undefined {
  const isOurs = type === 'experiment' && 'chanceOfB' in data && Array.isArray(data.arms)
  return isOurs ? (data.arms as ArmContent[]) : undefined
}

/** Whether the first of these sections holds the page's main heading, in whichever arm is shown. */
export function opensWithHeading([opening]: Block[]): boolean {
  if (!opening) return false
  const arms = armsOf(opening)
  if (arms) return arms.every(({ sections }) => opensWithHeading(sections))
  return opening.type === 'hero' && !!opening.data.heading
}
