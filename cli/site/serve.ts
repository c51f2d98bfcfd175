import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { readSettings } from '#vetrina/server/lib/settings'
import { isConfigured, missingSettings } from '#vetrina/server/lib/settings-check'
import type { Service } from '#vetrina/server/lib/settings-check'
import { assertPortFree } from '../ports'
import type { SandboxFlags } from '../sandbox/flags'
import { openSandbox } from '../sandbox/open'
import type { OpenSandbox } from '../sandbox/open'
import { stopRequested } from '../terminal'
import { printWelcome } from './welcome'

const SERVICES: Service[] = ['shopify', 'datocms']

export interface ServeOptions extends SandboxFlags {
  /** Runs once the settings and ports have been checked. */
  prepare?: () => Promise<void>
  /** Node's arguments for the site's process. */
  nodeArguments: string[]
  /** Runs while the site does; what it returns ends it. */
  alongside?: (sandbox: OpenSandbox | undefined) => () => void
}

/** The services that the sandbox must play. Half a configuration is an error. */
function unconfiguredServices(): Service[] {
  const configured = SERVICES.filter((service) => isConfigured(service, process.env))
  const settings = readSettings(process.env)
  // The sandbox issues a secret, wherever it runs.
  const missing = configured.flatMap((service) =>
    missingSettings(service, {
      ...settings,
      ...(configured.length < SERVICES.length && { NUXT_SECRET: 'issued' }),
    }),
  )
  if (missing.length)
    throw new Error(
      [
        'The configuration is incomplete.',
        ...missing,
        "Complete it, or remove a service's settings to let the sandbox play it.",
      ].join('\n'),
    )
  return SERVICES.filter((service) => !configured.includes(service))
}

async function untilHealthy(port: number, signal: AbortSignal): Promise<boolean> {
  while (!signal.aborted) {
    if (
      await fetch(`http://localhost:${port}/api/health`, { signal }).then(
        ({ ok }) => ok,
        () => false,
      )
    )
      return true
    await sleep(100)
  }
  return false
}

/** Runs the site, with the sandbox for each service that is not configured, until one of them ends. */
export async function serveSite(options: ServeOptions): Promise<never> {
  const { PORT, SANDBOX_PORT } = readSettings(process.env)
  const services = unconfiguredServices()
  if (options.catalog && !services.includes('shopify'))
    throw new Error(
      '--catalog is for the sandbox, but Shopify is configured. Remove the flag, or the NUXT_SHOPIFY_ settings.',
    )
  if (services.length && PORT === SANDBOX_PORT)
    throw new Error(`PORT and SANDBOX_PORT are both ${PORT}. Give each its own.`)
  await assertPortFree('PORT', PORT)

  const [sandbox] = await Promise.all([
    services.length ? openSandbox({ ...options, services }) : undefined,
    options.prepare?.(),
  ])
  // A line for each request would push the addresses off a newcomer's screen.
  const quiet = sandbox && process.stdout.isTTY && { LOG_LEVEL: 'warn' }
  const site = spawn(process.execPath, options.nodeArguments, {
    env: { ...quiet, ...process.env, PORT: String(PORT) },
    stdio: ['ignore', 1, 2, 'ipc'],
  })
  const ended = new AbortController()
  let asked = false
  void stopRequested().then(() => {
    asked = true
    site.kill('SIGTERM')
  })
  let stopAlongside: (() => void) | undefined
  void untilHealthy(PORT, ended.signal).then((healthy) => {
    if (!healthy) return
    printWelcome(services, sandbox)
    sandbox?.finishInBackground()
    stopAlongside = options.alongside?.(sandbox)
  })

  const [code] = await once(site, 'exit')
  ended.abort()
  stopAlongside?.()
  await sandbox?.close()
  process.exit(asked ? 0 : (code ?? 1))
}
