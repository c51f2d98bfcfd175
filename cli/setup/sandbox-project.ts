import { existsSync, readdirSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { startSandbox } from '#vetrina/sandbox'
import { tryLock } from '../lock'
import { adoptSandboxSettings } from '../sandbox/adopt'
import { sandboxLock } from '../sandbox/files'

/** Each catalog has a project of its own. The others catch up when they are next started. */
function lastUsedState(dataDir: string): string {
  const parent = dirname(sandboxLock(dataDir))
  if (!existsSync(parent)) return 'demo'

  const stateNames = readdirSync(parent).filter((name) => /^(?:demo$|catalog-|shop-)/.test(name))
  const changedAt = (name: string): number => statSync(join(parent, name)).mtimeMs
  const newestFirst = stateNames.toSorted((left, right) => changedAt(right) - changedAt(left))
  return newestFirst[0] ?? 'demo'
}

/**
 * Runs `work` with the sandbox's DatoCMS settings in the environment. One that is not running is
 * opened for that long.
 */
export async function withSandboxProject(
  dataDir: string,
  work: () => Promise<void>,
): Promise<void> {
  const isRunning = adoptSandboxSettings()
  if (isRunning && process.env.NUXT_DATOCMS_CMA_TOKEN) return work()

  const release = tryLock(sandboxLock(dataDir))
  if (!release)
    throw new Error(
      `The sandbox in ${dataDir} is still starting, or runs without DatoCMS. Try again when it is ready, or stop it.`,
    )
  const sandbox = await startSandbox({
    port: 0,
    dataDir,
    stateName: lastUsedState(dataDir),
    datocms: true,
  })
  try {
    Object.assign(process.env, sandbox.settings)
    await work()
  } finally {
    await sandbox.close()
    release()
  }
}
