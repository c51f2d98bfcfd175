import type { Findings } from './report'

const MOST_REDIRECTS = 4
const TIMEOUT_MS = 15_000
const WHERE = 'Online Store > Preferences'

/** Undefined when the store does not tell, as when it takes this program for a bot. */
async function leadsToPassword(storeUrl: string): Promise<boolean | undefined> {
  let url = new URL(storeUrl)
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const options = { redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT_MS) } as const
    const response = await fetch(url, options).catch(() => undefined)
    await response?.body?.cancel()
    if (response?.ok) return false

    const location = response?.headers.get('location')
    if (!location || !URL.canParse(location, url.href)) return undefined
    url = new URL(location, url)
    if (url.pathname.endsWith('/password')) return true
  }
  return undefined
}

/** Staff who are signed in pass the password without seeing it, so it is easily missed. */
export async function checkPassword(report: Findings, storeUrl: string): Promise<void> {
  const hasPassword = await leadsToPassword(storeUrl)
  if (hasPassword === undefined) {
    return report.unknown(
      `${storeUrl} did not show whether the Online Store has a password. Look under ${WHERE}.`,
    )
  }
  if (!hasPassword) return report.ok('The Online Store has no password.')
  report.fail(
    'The Online Store has a password, so checkout would end at its password page.',
    `Under ${WHERE}, turn password protection off.`,
  )
}
