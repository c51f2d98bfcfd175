import { isSameSecret, signature } from '../secrets'
import { settings } from '../settings'

const VERSION = '1'
const SESSION_SECONDS = 12 * 60 * 60
const GRANT_SECONDS = 30 * 60

/** A cookie cannot be used as a grant, nor a grant as a cookie. */
type Use = 'grant' | 'cookie'

const now = (): number => Math.floor(Date.now() / 1000)

/** The draft key is part of what is signed, so changing it ends every session. */
const sign = (use: Use, text: string): string =>
  `${text}.${signature(`draft ${use} ${settings().NUXT_DATOCMS_DRAFT_KEY}`, text).toString('base64url')}`

export const newSessionEnd = (): number => now() + SESSION_SECONDS

/** A grant is renewed with each page, but never past the end of its session. */
export function issue(use: Use, sessionEnd: number): string {
  return sign(
    use,
    [
      VERSION,
      use === 'grant' ? Math.min(now() + GRANT_SECONDS, sessionEnd) : sessionEnd,
      sessionEnd,
    ].join('.'),
  )
}

/** The end of the session that a token belongs to, if it is ours and still good. */
export function verify(use: Use, token: string | null | undefined): number | undefined {
  const [version, expiry, sessionEnd] = token?.split('.') ?? []
  if (!settings().NUXT_DATOCMS_DRAFT_KEY || version !== VERSION || !(Number(expiry) > now())) return
  return isSameSecret(token!, sign(use, [version, expiry, sessionEnd].join('.')))
    ? Number(sessionEnd)
    : undefined
}
