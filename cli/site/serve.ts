import { spawn, type ChildProcess } from 'node:child_process'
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
const HEALTH_POLL_MS = 100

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
  const unconfigured = SERVICES.filter((service) => !configured.includes(service))

  const settings = { ...readSettings(process.env) }
  // The sandbox issues a secret, wherever it runs.
  if (unconfigured.length) settings.NUXT_SECRET = 'issued'

  const missing = configured.flatMap((service) => missingSettings(service, settings))
  if (missing.length) {
    const advice = "Complete it, or remove a service's settings to let the sandbox play it."
    throw new Error(['The configuration is incomplete.', ...missing, advice].join('\n'))
  }
  return unconfigured
}

async function isHealthy(port: number, signal: AbortSignal): Promise<boolean> {
  try {
    const response = await fetch(`http://localhost:${port}/api/health`, { signal })
    return response.ok
  } catch {
    return false
  }
}

/** False when the signal ends the wait first. */
async function untilHealthy(port: number, signal: AbortSignal): Promise<boolean> {
  while (!signal.aborted) {
    if (await isHealthy(port, signal)) return true
    await sleep(HEALTH_POLL_MS)
  }
  return false
}

function spawnSite(nodeArguments: string[], port: number, hasSandbox: boolean): ChildProcess {
  const env: NodeJS.ProcessEnv = { ...process.env, PORT: String(port) }
  // A line for each request would push the addresses off a newcomer's screen.
  if (hasSandbox && process.stdout.isTTY) env.LOG_LEVEL ??= 'warn'
  return spawn(process.execPath, nodeArguments, {
    env,
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  })
}

/**
 * Runs the site, with the sandbox for each service that is not configured, until one of them ends.
 */
export async function serveSite(options: ServeOptions): Promise<never> {
  const { PORT, SANDBOX_PORT } = readSettings(process.env)
  const services = unconfiguredServices()
  if (options.catalog && !services.includes('shopify')) {
    throw new Error(
      '--catalog is for the sandbox, but Shopify is configured. Remove the flag, or the NUXT_SHOPIFY_ settings.',
    )
  }
  if (services.length && PORT === SANDBOX_PORT) {
    throw new Error(`PORT and SANDBOX_PORT are both ${PORT}. Give each its own.`)
  }
  await assertPortFree('PORT', PORT)

  // The sandbox starts while the site builds.
  const opening = services.length ? openSandbox({ ...options, services }) : undefined
  const preparing = options.prepare?.()
  const [sandbox] = await Promise.all([opening, preparing])
  const site = spawnSite(options.nodeArguments, PORT, !!sandbox)

  let wasAskedToStop = false
  void stopRequested().then(() => {
    wasAskedToStop = true
    site.kill('SIGTERM')
  })

  const siteEnded = new AbortController()
  let stopAlongside: (() => void) | undefined
  void untilHealthy(PORT, siteEnded.signal).then((isUp) => {
    if (!isUp) return
    printWelcome(services, sandbox)
    sandbox?.finishInBackground()
    stopAlongside = options.alongside?.(sandbox)
  })

  const [exitCode] = await once(site, 'exit')
  siteEnded.abort()
  stopAlongside?.()
  await sandbox?.close()
  process.exit(wasAskedToStop ? 0 : (exitCode ?? 1))
}
