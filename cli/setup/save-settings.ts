import type { SetupPlan } from '#vetrina/cms/setup/plan'
import { newSecret } from '#vetrina/cms/setup/secrets'
import { isStaging, type Settings } from '#vetrina/server/lib/settings'
import { envFilePath, readEnvFile } from '../env-file'
import { writeSettings } from './env-writer'

function newSettings(
  plan: SetupPlan,
  settings: Settings,
  inFile: Record<string, string>,
): Record<string, string> {
  const { NUXT_DATOCMS_SETUP_TOKEN: setupToken, NUXT_DATOCMS_CMA_TOKEN: cmaToken } = settings
  const values = {
    ...plan.issued,
    NUXT_SECRET: settings.NUXT_SECRET ? undefined : newSecret(),
    NUXT_DATOCMS_BASE_EDITING_URL: settings.NUXT_DATOCMS_BASE_EDITING_URL
      ? undefined
      : plan.editingUrl,
    // The site's own token is about to take the full-access one's line.
    NUXT_DATOCMS_SETUP_TOKEN:
      !setupToken && inFile.NUXT_DATOCMS_CMA_TOKEN === cmaToken ? cmaToken : undefined,
    NUXT_DATOCMS_ENVIRONMENT: plan.deployment.staging ? plan.environment : undefined,
    NUXT_STAGING:
      plan.deployment.staging || isStaging(settings) ? String(plan.deployment.staging) : undefined,
  }
  return Object.fromEntries(
    Object.entries(values).filter(
      (entry): entry is [string, string] => !!entry[1] && !plan.teamTokens.includes(entry[0]),
    ),
  )
}

/** Writes what set-up issued to the settings file, and returns what to tell the user: names only, never values. */
export function saveSettings(plan: SetupPlan, settings: Settings): string[] {
  const file = envFilePath()
  if (!file)
    return [
      "VETRINA_ENV_FILE is empty, so no settings were written. Run `vetrina setup` without it to get the site's tokens.",
    ]
  const inFile = readEnvFile(file)
  const values = newSettings(plan, settings, inFile)
  const shadowed = Object.keys(values).filter(
    (name) =>
      process.env[name] !== undefined && ![inFile[name], values[name]].includes(process.env[name]),
  )
  const written = writeSettings(file, values)
  return [
    ...(written.length
      ? [
          [
            `Wrote to ${file}. Give your host the same values, except NUXT_DATOCMS_SETUP_TOKEN:`,
            ...written,
          ].join('\n  '),
        ]
      : []),
    ...shadowed.map(
      (name) =>
        `${name} is also set in the environment, which wins over ${file}. Unset it there, or give it the file's value.`,
    ),
    ...plan.teamTokens.map(
      (name) =>
        `${name} holds a token of your own, which stays. Empty it to get one with the least rights.`,
    ),
  ]
}
