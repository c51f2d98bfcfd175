import type { SetupPlan } from '#vetrina/cms/setup/plan'
import { newSecret } from '#vetrina/cms/setup/secrets'
import { isStaging, type Settings } from '#vetrina/server/lib/settings'
import { envFilePath, readEnvFile } from '../env-file'
import { listed } from '../terminal'
import { writeSettings } from './env-writer'

/** The settings that the file should hold after this plan. A team's own tokens are left out. */
function newSettings(
  plan: SetupPlan,
  settings: Settings,
  inFile: Record<string, string>,
): Record<string, string> {
  const values = { ...plan.issued }
  if (!settings.NUXT_SECRET) values.NUXT_SECRET = newSecret()
  if (!settings.NUXT_DATOCMS_BASE_EDITING_URL)
    values.NUXT_DATOCMS_BASE_EDITING_URL = plan.editingUrl

  // The site's own token is about to take the line of the full-access one, which must not be lost.
  const cmaToken = settings.NUXT_DATOCMS_CMA_TOKEN
  const ranWithTokenFromFile =
    !settings.NUXT_DATOCMS_SETUP_TOKEN && inFile.NUXT_DATOCMS_CMA_TOKEN === cmaToken
  if (ranWithTokenFromFile) values.NUXT_DATOCMS_SETUP_TOKEN = cmaToken

  if (plan.deployment.staging) {
    values.NUXT_DATOCMS_ENVIRONMENT = plan.environment
    values.NUXT_STAGING = 'true'
  } else if (isStaging(settings)) {
    values.NUXT_STAGING = 'false'
  }

  const toWrite = Object.entries(values).filter(
    ([name, value]) => value && !plan.teamTokens.includes(name),
  )
  const chosen = Object.fromEntries(toWrite)

  // A domain that the project has given up is emptied, since another may own it next.
  if (plan.customAdminUrl !== settings.NUXT_DATOCMS_CUSTOM_ADMIN_URL) {
    chosen.NUXT_DATOCMS_CUSTOM_ADMIN_URL = plan.customAdminUrl ?? ''
  }
  return chosen
}

/**
 * Writes what set-up issued to the settings file, and returns what to tell the user: names only,
 * never values.
 */
export function saveSettings(plan: SetupPlan, settings: Settings): string[] {
  const file = envFilePath()
  if (!file) {
    return [
      "VETRINA_ENV_FILE is empty, so no settings were written. Run `vetrina setup` without it to get the site's tokens.",
    ]
  }

  const inFile = readEnvFile(file)
  const values = newSettings(plan, settings, inFile)
  const written = writeSettings(file, values)

  const messages: string[] = []
  if (written.length) {
    const heading = `Wrote to ${file}. Give your host the same values, except NUXT_DATOCMS_SETUP_TOKEN:`
    messages.push(listed(heading, written))
  }
  for (const [name, value] of Object.entries(values)) {
    // The file was loaded into the environment too, so only a third value came from outside.
    const inEnvironment = process.env[name]
    const isOverridden =
      inEnvironment !== undefined && inEnvironment !== inFile[name] && inEnvironment !== value
    if (!isOverridden) continue
    messages.push(
      `${name} is also set in the environment, which wins over ${file}. Unset it there, or give it the file's value.`,
    )
  }
  for (const name of plan.teamTokens) {
    messages.push(
      `${name} holds a token of your own, which stays. Empty it to get one with the least rights.`,
    )
  }
  return messages
}
