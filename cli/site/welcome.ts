import { settings } from '#vetrina/server/lib/settings'
import { SERVICE_NAMES } from '#vetrina/server/lib/settings-check'
import type { Service } from '#vetrina/server/lib/settings-check'
import type { OpenSandbox } from '../sandbox/open'
import { styled } from '../terminal'

export function printWelcome(played: Service[], sandbox: OpenSandbox | undefined): void {
  console.log(
    `\n${styled('bold', 'Vetrina is ready.')}\n\n  Shop    ${styled('cyan', settings().NUXT_PUBLIC_SITE_URL)}`,
  )
  if (sandbox && played.includes('datocms'))
    console.log(`  Studio  ${styled('cyan', `${sandbox.origin}/studio`)}`)
  if (sandbox) {
    const names = played.map((service) => SERVICE_NAMES[service]).join(' and ')
    console.warn(
      `\n${styled(['bold', 'yellow'], `WARNING: not for production. ${names} ${played.length > 1 ? 'are' : 'is'} not configured, and played by the local sandbox.`)}`,
    )
    console.warn(
      `${played.includes('shopify') ? 'No order is real. ' : ''}To go live, add the services' settings to .env: see docs/going-live.md.`,
    )
  }
  console.log('\nPress Ctrl-C to stop.\n')
}
