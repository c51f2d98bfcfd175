import { readSettings } from '#vetrina/server/lib/settings'
import { isConfigured, SERVICE_NAMES } from '#vetrina/server/lib/settings-check'
import type { Service } from '#vetrina/server/lib/settings-check'
import { readEnvFile } from '../env-file'
import { lockHolder } from '../lock'
import { sandboxEnvFile, sandboxLock } from './files'

const SERVICES = Object.keys(SERVICE_NAMES) as Service[]

/**
 * Gives a command the settings that the site has: for each service that is not configured, those
 * that the data folder's sandbox issued. Call it before `settings()`. False when a sandbox is
 * needed and none is running.
 */
export function adoptSandboxSettings(): boolean {
  const configured = SERVICES.filter((service) => isConfigured(service, process.env))
  if (configured.length === SERVICES.length) return true
  const { NUXT_DATA_DIR: dataDir } = readSettings(process.env)
  const configuredPrefixes = configured.map((service) => `NUXT_${service.toUpperCase()}_`)
  const issued = readEnvFile(sandboxEnvFile(dataDir))
  for (const [name, value] of Object.entries(issued)) {
    const isForRealService = configuredPrefixes.some((prefix) => name.startsWith(prefix))
    if (!isForRealService) process.env[name] ||= value
  }
  return !!lockHolder(sandboxLock(dataDir))
}
