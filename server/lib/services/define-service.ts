import { purge } from '../cache/purge'
import { AccessDenied, ServiceError } from '../failures'
import { isServerless } from '../hosting'
import { changesAt } from '../scope'
import { callService } from './call'
import { declareLimits } from './limits'
import type { CallLimits } from './limits'
import { errorForStatus, toServiceError } from './service-errors'

export interface ServiceDefinition<Secret extends string> {
  /** The file's name. It names the service in `/api/health` and in the log. */
  name: string
  /** Environment variables that it needs. Their values are taken out of logged errors. */
  secrets?: readonly Secret[]
  /** The default is 4,000. */
  timeoutMs?: number
  /** For each process. The defaults are 32 calls at once, and 100 a second. */
  limits?: Partial<CallLimits>
}

export interface ServiceContext<Secret extends string> {
  secrets: Record<Secret, string>
  /** Aborts at the timeout. */
  signal: AbortSignal
  /** `fetch` with that signal. It throws unless the status is 2xx, and parses the body. */
  fetchJson: <T = unknown>(url: string | URL, init?: RequestInit) => Promise<T>
}

export interface ServiceOperation<Input, Result, Secret extends string> {
  /** Names the call in the log and in `Server-Timing`. */
  name: string
  send: (input: Input, context: ServiceContext<Secret>) => Promise<Result>
}

export interface ServiceQuery<Input, Result, Secret extends string> extends ServiceOperation<
  Input,
  Result,
  Secret
> {
  /** What `purge` can name to drop this result, and every page that was made from it. */
  tags?: (input: Input, result: Result) => readonly string[]
  /** `NUXT_CACHE_SECONDS` is the default, and the most. */
  lifetimeSeconds?: number
}

export interface DefinedService<Secret extends string = string> {
  name: string
  secrets: readonly Secret[]
  /** A read that is the same for everyone. It is cached by its input, as JSON, and retried once. */
  query: <Input, Result>(
    query: ServiceQuery<Input, Result, Secret>,
  ) => (input: Input) => Promise<Result>
  /** A write, or a read for one visitor. It is neither cached nor retried. */
  action: <Input, Result>(
    action: ServiceOperation<Input, Result, Secret>,
  ) => (input: Input) => Promise<Result>
  /** Drops the results and pages with these tags. Without tags, it drops all of this service's. */
  purge: (tags?: readonly string[]) => Promise<void>
}

function readSecrets<Secret extends string>(
  service: string,
  names: readonly Secret[],
): Record<Secret, string> {
  const entries = names.map((name) => {
    const value = process.env[name]?.trim()
    if (!value) throw new AccessDenied(service, `${name} is not set`, false)
    return [name, value]
  })
  return Object.fromEntries(entries)
}

async function fetchJson<T>(service: string, url: string | URL, init: RequestInit): Promise<T> {
  const response = await fetch(url, init)
  if (!response.ok) {
    await response.body?.cancel()
    throw errorForStatus(service, response.status)
  }
  const text = await response.text()
  return JSON.parse(text || 'null')
}

/** Holds the timeout even when the work ignores its signal. */
function untilAborted<T>(service: string, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new ServiceError(service, 'no answer in time', true))
    if (signal.aborted) return giveUp()
    signal.addEventListener('abort', giveUp, { once: true })
    work()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', giveUp))
  })
}

/** The default export of a file `server/services/NAME.ts`, in any layer. */
export function defineService<const Secret extends string = never>(
  definition: ServiceDefinition<Secret>,
): DefinedService<Secret> {
  const { name: service, secrets = [], timeoutMs, limits = {} } = definition
  declareLimits(service, limits)
  const serviceTag = `service:${service}`
  const ownTag = (tag: string): string => `${serviceTag}:${tag}`
  const queryNames = new Set<string>()

  async function send<Input, Result>(
    operation: ServiceOperation<Input, Result, Secret>,
    input: Input,
    signal: AbortSignal,
  ): Promise<Result> {
    const context: ServiceContext<Secret> = {
      secrets: readSecrets(service, secrets),
      signal,
      fetchJson: (url, init) => fetchJson(service, url, { ...init, signal }),
    }
    try {
      return await untilAborted(service, signal, async () => operation.send(input, context))
    } catch (error) {
      throw toServiceError(service, error)
    }
  }

  function query<Input, Result>(
    operation: ServiceQuery<Input, Result, Secret>,
  ): (input: Input) => Promise<Result> {
    const { name, lifetimeSeconds = Infinity } = operation
    // The name is part of the cache key, so two alike would get each other's results.
    if (queryNames.has(name)) throw new Error(`The service "${service}" has two queries "${name}".`)
    queryNames.add(name)
    const lifetimeMs = lifetimeSeconds * 1000

    return (input) => {
      // A serverless instance keeps no results, so the lifetime goes straight to the page.
      if (isServerless() && lifetimeMs < Infinity) changesAt(new Date(Date.now() + lifetimeMs))
      return callService({
        service,
        name,
        key: `${name} ${JSON.stringify(input)}`,
        lifetimeMs,
        timeoutMs,
        repeatable: true,
        async send(signal) {
          const value = await send(operation, input, signal)
          const tags = operation.tags?.(input, value) ?? []
          return { value, tags: [serviceTag, ...tags.map(ownTag)] }
        },
      })
    }
  }

  function action<Input, Result>(
    operation: ServiceOperation<Input, Result, Secret>,
  ): (input: Input) => Promise<Result> {
    return (input) =>
      callService({
        service,
        name: operation.name,
        timeoutMs,
        repeatable: false,
        send: async (signal) => ({ value: await send(operation, input, signal), tags: [] }),
      })
  }

  return {
    name: service,
    secrets,
    query,
    action,
    purge: (tags) => purge(tags ? tags.map(ownTag) : [serviceTag]),
  }
}
