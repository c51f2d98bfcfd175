import { startSandbox, type RunningSandbox } from '#vetrina/sandbox'
import { writeAtomically } from '#vetrina/sandbox/core/state-file'
import { readSettings, type Settings } from '#vetrina/server/lib/settings'
import type { Service } from '#vetrina/server/lib/settings-check'
import { lockHolder, tryLock } from '../lock'
import { assertPortFree } from '../ports'
import { loadCatalog } from './catalog'
import { sandboxEnvFile, sandboxLock } from './files'
import type { SandboxFlags } from './flags'
import { addDemoOnce, mirrorTheRest, pushModel, sandboxConnection } from './furnish'

export interface OpenOptions extends SandboxFlags {
  services: Service[]
  /** Leaves the DatoCMS project as a new account has it. */
  empty?: boolean
}

export interface OpenSandbox {
  origin: string
  /** Pushes the model in the code again. Undefined when the sandbox does not play DatoCMS. */
  updateModel: () => Promise<Record<string, string> | undefined>
  /** Starts the work that the site need not wait for. */
  finishInBackground: () => void
  close: () => Promise<void>
}

/** Gives the function that releases the folder. */
function lockDataFolder(dataDir: string): () => void {
  const release = tryLock(sandboxLock(dataDir))
  if (release) return release
  const holder = lockHolder(sandboxLock(dataDir))
  throw new Error(
    `Process ${holder} is using the data folder ${dataDir}. Stop it, or set NUXT_DATA_DIR to another folder.`,
  )
}

/** Names the folder of the DatoCMS state that goes with a real shop. */
function stateNameOfShop(shopUrl: string): string {
  const { hostname } = new URL(shopUrl)
  return `shop-${hostname.replace(/\W/g, '-')}`
}

/** What the site needs to reach the sandbox. Its own secret and sign-up address are kept. */
function settingsFor(
  sandbox: RunningSandbox,
  stateName: string,
  own: Settings,
): Record<string, string> {
  const issued: Record<string, string> = {}
  if (!own.NUXT_SECRET) issued.NUXT_SECRET = sandbox.token('site-secret')
  issued.NUXT_JOB_STORE = `jobs-${stateName}`
  Object.assign(issued, sandbox.settings)
  if (own.NUXT_SIGNUP_URL) {
    issued.NUXT_SIGNUP_URL = own.NUXT_SIGNUP_URL
    issued.NUXT_SIGNUP_BACK_IN_STOCK = String(own.NUXT_SIGNUP_BACK_IN_STOCK ?? false)
  }
  if (own.NUXT_FORMS_URL) issued.NUXT_FORMS_URL = own.NUXT_FORMS_URL
  return issued
}

/**
 * Gives the DatoCMS project its model and the demo content. Returns the settings for `sandbox.env`.
 */
async function furnishProject(sandbox: RunningSandbox): Promise<Record<string, string>> {
  const forSite = await pushModel(sandbox)
  // Commands and the demo content need the full-access token. The site gets the one with the least
  // rights.
  const forCommands = { ...forSite, NUXT_DATOCMS_CMA_TOKEN: sandboxConnection(sandbox).token }

  Object.assign(process.env, forCommands)
  await addDemoOnce(sandbox)
  Object.assign(process.env, forSite)
  return forCommands
}

function writeEnvFile(dataDir: string, values: Record<string, string>): void {
  const lines = Object.entries(values).map(([name, value]) => `${name}=${value}\n`)
  writeAtomically(sandboxEnvFile(dataDir), lines.join(''))
}

/**
 * Runs the sandbox in this process, and puts the settings that it issues into `process.env` and
 * `sandbox.env`.
 */
export async function openSandbox(options: OpenOptions): Promise<OpenSandbox> {
  const own = readSettings(process.env)
  const { SANDBOX_PORT: port, NUXT_DATA_DIR: dataDir, NUXT_PUBLIC_SITE_URL: siteUrl } = own
  await assertPortFree('SANDBOX_PORT', port)
  const release = lockDataFolder(dataDir)

  const playsDatoCms = options.services.includes('datocms')
  const stock = options.services.includes('shopify')
    ? await loadCatalog(options.catalog, !!options['placeholder-images'])
    : undefined
  const stateName = stock?.stateName ?? stateNameOfShop(own.NUXT_SHOPIFY_DOMAIN!)
  const sandbox = await startSandbox({
    port,
    dataDir,
    stateName,
    shopify: stock && { catalog: stock.catalog, webhookUrl: `${siteUrl}/api/webhooks/shopify` },
    datocms: playsDatoCms,
  })

  const serviceSettings = settingsFor(sandbox, stateName, own)
  Object.assign(process.env, serviceSettings)
  const isFurnished = playsDatoCms && !options.empty
  const projectSettings = isFurnished ? await furnishProject(sandbox) : {}
  writeEnvFile(dataDir, { ...serviceSettings, ...projectSettings })

  const closing = new AbortController()
  return {
    origin: sandbox.origin,
    updateModel: async () => (isFurnished ? pushModel(sandbox) : undefined),
    finishInBackground() {
      if (!isFurnished) return
      mirrorTheRest(closing.signal).catch((error: Error) => {
        if (closing.signal.aborted) return
        console.warn(`The product mirror is incomplete: ${error.message}`)
      })
    },
    async close() {
      closing.abort()
      await sandbox.close()
      release()
    },
  }
}
