import { marketUrl } from '#vetrina/shared/markets'
import { currentScope } from '../scope'
import { settings } from '../settings'

/** The full URL of a site path in the scope's market. */
export function absoluteUrl(path: string): string {
  return marketUrl(currentScope().market, settings().NUXT_PUBLIC_SITE_URL, path)
}
