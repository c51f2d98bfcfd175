import { MARKET_PARAM } from '#vetrina/shared/markets'
import { PREVIEW_PARAMS } from '#vetrina/shared/preview'

/** With any of these, a request must not get the page of one without. */
const ALWAYS_NAMED = [MARKET_PARAM, ...PREVIEW_PARAMS, 'discount']
/** Netlify does not say how a name with other characters is written in its header. */
const PLAIN_NAME = /^[\w.-]+$/

export interface Variation {
  /** The value of `Netlify-Vary`. */
  vary: string
  mayCache: boolean
}

/**
 * Netlify can key its cache on named parameters, so that an ad's click id makes no new entry.
 * `readParams` are those that the page reads, if it has said so. `url` has no campaign parameters.
 */
export function netlifyVariation(
  url: string,
  status: number,
  readParams: readonly string[] | undefined,
): Variation {
  if (!readParams?.every((name) => PLAIN_NAME.test(name))) return { vary: 'query', mayCache: true }

  const named = new Set([...ALWAYS_NAMED, ...readParams])
  const given = [...new URLSearchParams(url.split('?')[1]).keys()]
  // The entry serves every other query too, so it may hold nothing of this request's own. A
  // redirect repeats even the campaign parameters.
  const mayCache = status === 200 && given.every((name) => named.has(name))
  return { vary: `query=${[...named].join('|')}`, mayCache }
}
