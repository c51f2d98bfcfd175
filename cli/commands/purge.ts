import { defineCommand } from 'citty'
import { signature } from '#vetrina/server/lib/secrets'
import { settings } from '#vetrina/server/lib/settings'
import { adoptSandboxSettings } from '../sandbox/adopt'

export default defineCommand({
  meta: { name: 'purge', description: 'Empty the cache of the site at NUXT_PUBLIC_SITE_URL' },
  async run(): Promise<void> {
    adoptSandboxSettings()
    const site = settings().NUXT_PUBLIC_SITE_URL
    const headers = { authorization: `Bearer ${signature('purge').toString('hex')}` }
    const { status } = await fetch(`${site}/api/purge`, {
      method: 'POST',
      headers,
      signal: AbortSignal.timeout(15_000),
    }).catch((cause: unknown) => {
      throw new Error(`Nothing answers at ${site}. Check NUXT_PUBLIC_SITE_URL and PORT.`, { cause })
    })
    if (status === 401) throw new Error(`${site} has another NUXT_SECRET than this one.`)
    if (status !== 200) throw new Error(`${site} answered ${status}. Its log names the cause.`)
    console.log(`Emptied the cache of ${site}.`)
  },
})
