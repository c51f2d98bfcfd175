import { settings } from '#vetrina/server/lib/settings'
import { SERVICE_NAMES } from '#vetrina/server/lib/settings-check'
import type { Service } from '#vetrina/server/lib/settings-check'
import type { OpenSandbox } from '../sandbox/open'
import { styled } from '../terminal'

function warnOfSandbox(played: Service[]): void {
  const names = played.map((service) => SERVICE_NAMES[service]).join(' and ')
  const verb = played.length > 1 ? 'are' : 'is'
  const warning = `WARNING: not for production. ${names} ${verb} not configured, and played by the local sandbox.`
  console.warn(`\n${styled(['bold', 'yellow'], warning)}`)

  const advice = "To go live, add the services' settings to .env: see docs/going-live.md."
  console.warn(played.includes('shopify') ? `No order is real. ${advice}` : advice)
}

export function printWelcome(played: Service[], sandbox: OpenSandbox | undefined): void {
  const title = styled('bold', 'Vetrina is ready.')
  const shopUrl = styled('cyan', settings().NUXT_PUBLIC_SITE_URL)
  console.log(`\n${title}\n\n  Shop    ${shopUrl}`)
  if (sandbox && played.includes('datocms')) {
    const studioUrl = styled('cyan', `${sandbox.origin}/studio`)
    console.log(`  Studio  ${studioUrl}`)
  }
  if (sandbox) warnOfSandbox(played)
  console.log('\nPress Ctrl-C to stop.\n')
}
