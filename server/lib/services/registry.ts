import { log } from '../log'
import { declareSecrets } from '../redact'
import { SERVICE_NAMES } from '../settings-check'
import { breakerOf } from './breaker'
import type { BreakerState } from './breaker'

export interface RegisteredService {
  name: string
  secrets: readonly string[]
}

const BUILT_IN_APIS =
  /^(?:shopify|datocms)(?:-(?:accounts|cart|listen|management|mcp|proxy|search|suggestions))?$/

const serviceNames = new Set(Object.keys(SERVICE_NAMES))

/** The server hands over the layers' services at start, so that health lists them at once. */
export function registerServices(services: readonly RegisteredService[]): void {
  for (const { name, secrets } of services) {
    if (BUILT_IN_APIS.test(name)) {
      throw new Error(`"${name}" is a built-in service. Give the site's service another name.`)
    }
    serviceNames.add(name)
    declareSecrets(secrets)

    const missing = secrets.filter((secret) => !process.env[secret]?.trim())
    if (missing.length > 0) {
      breakerOf(name).denied()
      log.warn({ service: name, missing }, 'A service lacks settings, so its calls will fail')
    }
  }
}

export function serviceStates(): Record<string, BreakerState> {
  return Object.fromEntries([...serviceNames].map((name) => [name, breakerOf(name).state]))
}
