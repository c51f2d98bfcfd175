import { settings } from './settings'

const SERVERLESS_HOSTS = ['netlify', 'vercel'] as const

export type ServerlessHost = (typeof SERVERLESS_HOSTS)[number]

let builtFor: ServerlessHost | undefined

/** Takes the name of the Nitro preset that the site was built for. */
export function noteBuildPreset(preset: string): void {
  builtFor = SERVERLESS_HOSTS.find((name) => preset.startsWith(name))
}

export function serverlessHost(): ServerlessHost | undefined {
  return settings().NUXT_CDN ?? builtFor
}

/** On a serverless host nothing runs after a reply, and instances share no memory. */
export function isServerless(): boolean {
  return serverlessHost() !== undefined
}
