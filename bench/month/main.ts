import { join } from 'node:path'
import { createJiti } from 'jiti'
import { root, temporaryFolder } from '../../tests/support/process'
import { startSandbox, UNPACED } from '../../tests/support/shop'
import { printResult } from '../tools'
import { relayDeliveryApi, rememberStorefrontAnswers } from './relays'
import type { simulate } from './simulation'

const DAYS_IN_MONTH = 30
const TARGET = 50_000
/** A whole month takes six minutes, so by default some days stand for it. */
const days = Number(process.env.BENCH_DAYS || 5)

/** The server's code, with the registries that Nuxt has generated for it. */
function importSimulation(): Promise<{ simulate: typeof simulate }> {
  const registries = ['blocks', 'block-resolvers', 'dictionary', 'models', 'loaders']
  const generated = registries.map((name) => [
    `#vetrina-${name}`,
    join(root, `.nuxt/vetrina/${name}.ts`),
  ])
  const alias = {
    ...Object.fromEntries(generated),
    '#vetrina-config': join(root, 'config/current.ts'),
    '#vetrina-routes': join(root, 'shared/built-in-routes.ts'),
    '#vetrina': root,
    // Nitro's runtime exists only in a build. Views use it to follow redirects, and none is asked for.
    'nitropack/runtime': 'h3',
  }
  return createJiti(import.meta.url, { alias }).import('./simulation')
}

const sandbox = await startSandbox()
try {
  const { NUXT_DATOCMS_CDA_URL: url = '', NUXT_DATOCMS_PUBLISHED_CDA_TOKEN: token = '' } =
    sandbox.settings
  const relay = await relayDeliveryApi(url, token)
  rememberStorefrontAnswers()
  Object.assign(process.env, sandbox.settings, UNPACED, {
    NUXT_DATOCMS_CDA_URL: relay.url,
    NUXT_DATA_DIR: temporaryFolder(),
    LOG_LEVEL: 'warn',
  })
  const simulation = await importSimulation()
  await simulation.simulate(sandbox, relay, days)

  const inMonth = (calls: number): number => Math.round((calls * DAYS_IN_MONTH) / days)
  const total = inMonth([...relay.calls.values()].reduce((sum, calls) => sum + calls, 0))
  const checks = inMonth(relay.calls.get('ContentCheck') ?? 0)
  printResult({
    measure:
      'DatoCMS calls a month: 500 products, three markets, 100,000 views, a daily crawl, 20 publications a day',
    value: `${total}, of which ${checks} check for lost webhooks; from ${days} simulated days`,
    target: `under ${TARGET}`,
    holds: total < TARGET,
  })
} finally {
  await sandbox.stop()
}
