import { startSandbox } from '#vetrina/sandbox'
import { writeAtomically } from '#vetrina/sandbox/core/state-file'
import { readSettings } from '#vetrina/server/lib/settings'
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

/** Runs the sandbox in this process, and puts the settings that it issues into `process.env` and `sandbox.env`. */
export async function openSandbox(options: OpenOptions): Promise<OpenSandbox> {
  const {
    SANDBOX_PORT: port,
    NUXT_DATA_DIR: dataDir,
    NUXT_PUBLIC_SITE_URL: siteUrl,
    NUXT_SHOPIFY_DOMAIN,
    NUXT_SECRET,
    NUXT_SIGNUP_URL,
  } = readSettings(process.env)
  await assertPortFree('SANDBOX_PORT', port)
  const release = tryLock(sandboxLock(dataDir))
  if (!release)
    throw new Error(
      `Process ${lockHolder(sandboxLock(dataDir))} is using the data folder ${dataDir}. Stop it, or set NUXT_DATA_DIR to another folder.`,
    )

  const stock = options.services.includes('shopify')
    ? await loadCatalog(options.catalog, !!options['placeholder-images'])
    : undefined
  const stateName =
    stock?.stateName ?? `shop-${new URL(NUXT_SHOPIFY_DOMAIN!).hostname.replace(/\W/g, '-')}`
  const sandbox = await startSandbox({
    port,
    dataDir,
    stateName,
    shopify: stock && { catalog: stock.catalog, webhookUrl: `${siteUrl}/api/webhooks/shopify` },
    datocms: options.services.includes('datocms'),
  })

  const issued: Record<string, string> = {}
  function issue(values: Record<string, string>): void {
    Object.assign(process.env, Object.assign(issued, values))
  }
  issue({
    ...(!NUXT_SECRET && { NUXT_SECRET: sandbox.token('site-secret') }),
    NUXT_JOB_STORE: `jobs-${stateName}`,
    ...sandbox.settings,
    ...(NUXT_SIGNUP_URL && { NUXT_SIGNUP_URL }),
  })
  const isFurnished = options.services.includes('datocms') && !options.empty
  const siteTokens = isFurnished ? await pushModel(sandbox) : {}
  // The file keeps the full-access token, for commands and scripts. The site gets the one with the least rights.
  issue({
    ...siteTokens,
    ...(isFurnished && { NUXT_DATOCMS_CMA_TOKEN: sandboxConnection(sandbox).token }),
  })
  if (isFurnished) await addDemoOnce(sandbox)
  Object.assign(process.env, siteTokens)
  writeAtomically(
    sandboxEnvFile(dataDir),
    Object.entries(issued)
      .map(([name, value]) => `${name}=${value}\n`)
      .join(''),
  )

  const closing = new AbortController()
  return {
    origin: sandbox.origin,
    updateModel: async () => (isFurnished ? pushModel(sandbox) : undefined),
    finishInBackground: () =>
      void (isFurnished ? mirrorTheRest(closing.signal) : undefined)?.catch(
        (error: Error) =>
          closing.signal.aborted ||
          console.warn(`The product mirror is incomplete: ${error.message}`),
      ),
    async close() {
      closing.abort()
      await sandbox.close()
      release()
    },
  }
}
