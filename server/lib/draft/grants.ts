import { isSameSecret, signature } from '../secrets'
import { settings } from '../settings'

const VERSION = '1'
const SESSION_SECONDS = 12 * 60 * 60
const GRANT_SECONDS = 30 * 60
const LINK_PERIOD_SECONDS = 60 * 60

/** A cookie cannot be used as a grant, nor a grant as a cookie. */
type Use = 'grant' | 'cookie'

function nowInSeconds(): number {
  return Math.floor(Date.now() / 1000)
}

/** The draft key is part of what is signed, so changing it ends every session. */
function sign(use: Use, text: string): string {
  const purpose = `draft ${use} ${settings().NUXT_DATOCMS_DRAFT_KEY}`
  return `${text}.${signature(purpose, text).toString('base64url')}`
}

export function newSessionEnd(): number {
  return nowInSeconds() + SESSION_SECONDS
}

/** A grant is renewed with each page, but never past the end of its session. */
export function issue(use: Use, sessionEnd: number): string {
  const expiry = use === 'grant' ? Math.min(nowInSeconds() + GRANT_SECONDS, sessionEnd) : sessionEnd
  return sign(use, `${VERSION}.${expiry}.${sessionEnd}`)
}

/**
 * The grant of a preview link. Web Previews replaces its frame when the link changes, so this stays
 * the same through each hour since `origin`, and is good for 30 minutes past that hour's end.
 */
export function stableGrant(origin: Date): string {
  const now = nowInSeconds()
  const start = Math.floor(origin.getTime() / 1000)
  const periods = Math.floor((now - start) / LINK_PERIOD_SECONDS)
  const periodStart = start + periods * LINK_PERIOD_SECONDS
  const expiry = periodStart + LINK_PERIOD_SECONDS + GRANT_SECONDS
  return sign('grant', `${VERSION}.${expiry}.${periodStart + SESSION_SECONDS}`)
}

/** The end of the session that a token belongs to, if it is ours and still good. */
export function verify(use: Use, token: string | null | undefined): number | undefined {
  if (!token || !settings().NUXT_DATOCMS_DRAFT_KEY) return
  const [version, expiry, sessionEnd] = token.split('.')
  const isCurrent = version === VERSION && Number(expiry) > nowInSeconds()
  if (!isCurrent) return
  const expected = sign(use, `${version}.${expiry}.${sessionEnd}`)
  return isSameSecret(token, expected) ? Number(sessionEnd) : undefined
}
