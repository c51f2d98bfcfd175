import { execFileSync } from 'node:child_process'
import { createHmac } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildClient } from '@datocms/cma-client-node'
import { parse } from 'dotenv'
import { freePort, launchVetrina, root, temporaryFolder } from './process'

/** A real catalog from beside the checkout, or nothing where it is absent. */
export function sharedCatalog(name: string) {
  const file = join(root, '../shared/data/shopify-csv', name)
  return existsSync(file) ? file : undefined
}

export interface ShopOptions {
  /** A CSV file, loaded with placeholder images. */
  catalog?: string
  env?: Record<string, string | undefined>
  dataDir?: string
  /** Further flags, such as `--empty`. */
  flags?: string[]
  cwd?: string
}

async function start(
  command: string,
  ready: string,
  { catalog, env, dataDir = temporaryFolder(), flags = [], cwd }: ShopOptions,
) {
  const ports = {
    PORT: env?.PORT ?? String(await freePort()),
    SANDBOX_PORT: env?.SANDBOX_PORT ?? String(await freePort()),
  }
  const running = launchVetrina(
    [command, ...(catalog ? ['--catalog', catalog, '--placeholder-images'] : []), ...flags],
    { cwd, env: { ...env, ...ports, NUXT_DATA_DIR: dataDir } },
  )
  await running.printed(ready)

  const issued = join(dataDir, 'sandbox.env')
  const settings = { ...(existsSync(issued) && parse(readFileSync(issued))), ...env } as Record<
    string,
    string
  >
  const sandboxUrl = `http://127.0.0.1:${ports.SANDBOX_PORT}`
  const sitePid = () =>
    Number(execFileSync('pgrep', ['-P', String(running.child.pid), '-f', 'index.mjs']))

  async function control(method: string, path: string, body?: unknown) {
    const response = await fetch(`${sandboxUrl}/_sandbox/${path}`, {
      method,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    })
    const text = await response.text()
    if (!response.ok)
      throw new Error(`${method} /_sandbox/${path} answered ${response.status}: ${text}`)
    return text && JSON.parse(text)
  }

  return {
    ...running,
    url: `http://localhost:${ports.PORT}`,
    ports,
    sandboxUrl,
    settings,
    dataDir,
    /** What a command needs to work on this shop. */
    env: { ...env, ...ports, NUXT_DATA_DIR: dataDir },
    /** The site's own process, as opposed to the command that started it. */
    sitePid,
    killSite() {
      process.kill(sitePid(), 'SIGKILL')
      return running.finished
    },
    async purge() {
      const authorization = `Bearer ${createHmac('sha256', settings.NUXT_SECRET!).update('purge\n').digest('hex')}`
      const { status } = await fetch(`http://localhost:${ports.PORT}/api/purge`, {
        method: 'POST',
        headers: { authorization },
      })
      if (status !== 200) throw new Error(`The purge answered ${status}.`)
    },
    cma: buildClient({
      apiToken: settings.NUXT_DATOCMS_CMA_TOKEN ?? null,
      baseUrl: settings.NUXT_DATOCMS_CMA_URL,
    }),
    control,
    stats: () => control('GET', 'stats'),
    setFaults: (faults: object) => control('PUT', 'faults', faults),
    patchProduct: (handle: string, change: object) =>
      control('PATCH', `products/${encodeURIComponent(handle)}`, change),
    deleteProduct: (handle: string) => control('DELETE', `products/${encodeURIComponent(handle)}`),
  }
}

/** `vetrina start`, on ports and a data folder of its own. */
export const startShop = (options: ShopOptions = {}) => start('start', 'Vetrina is ready', options)

export const startDevelopment = (options: ShopOptions = {}) =>
  start('dev', 'Vetrina is ready', options)

/** `vetrina sandbox`. Its webhooks go to `url`, where a site may be started with `env: { ...settings, PORT: ports.PORT }`. */
export const startSandbox = (options: ShopOptions = {}) =>
  start('sandbox', 'The sandbox is ready', options)

export type Shop = Awaited<ReturnType<typeof startShop>>
