import type { Ref } from 'vue'
import { ARMS_COOKIE, ARMS_LIFETIME_S, packArms, unpackArms } from '#vetrina/shared/experiments'
import type { Arm } from '#vetrina/shared/experiments'
import { browserConsent } from './browser-consent'

/** An experiment on the current page. */
export interface ShownArm {
  experiment: string
  arm: Arm
  /** The arm was picked for this visitor. Otherwise it is the first arm, shown for want of consent. */
  isAssigned: boolean
}

export function useShownArms(): Ref<ShownArm[]> {
  return useState('shown-arms', () => [])
}

/** By experiment, what the preview bar has chosen. */
export function usePreviewedArms(): Ref<Record<string, Arm>> {
  return useState('previewed-arms', () => ({}))
}

function storeArms(value: string, lifetimeS: number): void {
  const secure = location.protocol === 'https:' ? '; secure' : ''
  document.cookie = `${ARMS_COOKIE}=${value}; path=/; samesite=lax; max-age=${lifetimeS}${secure}`
}

/** The arm that the visitor has, or else a new one, which is stored. Undefined without consent. */
export function assignArm(experiment: string, chanceOfB: number): Arm | undefined {
  if (!browserConsent()?.analytics) return undefined
  const arms = unpackArms(readBrowserCookie(ARMS_COOKIE))
  const arm = arms.get(experiment) ?? (Math.random() < chanceOfB ? 'B' : 'A')
  arms.delete(experiment)
  arms.set(experiment, arm)
  storeArms(packArms(arms), ARMS_LIFETIME_S)
  return arm
}

/** The server takes them off the cart when it next reads it, which the page does on loading. */
export function eraseArmsWithoutConsent(): void {
  if (!browserConsent()?.analytics && readBrowserCookie(ARMS_COOKIE)) storeArms('', 0)
}
