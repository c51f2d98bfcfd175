import { join } from 'node:path'
import type { Client } from '@datocms/cma-client-node'
import { markets } from '#vetrina-config'
import { connect } from '#vetrina/cms/setup/client'
import { linkInMarket } from '#vetrina/server/lib/commerce/markup/links'
import { onlineStoreUrl } from '#vetrina/server/lib/commerce/whole-writings'
import { requiredSetting, settings } from '#vetrina/server/lib/settings'
import { isShadowed } from '#vetrina/shared/paths'
import type { DraftContext } from './draft'
import { Ledger } from './ledger'
import { planImport } from './plan'
import type { ImportPlan } from './plan'
import { readProject } from './project'
import { readSources } from './sources'
import { createUploader } from './uploads'

export interface OpenImport {
  client: Client
  ledger: Ledger
  context: DraftContext
  plan: ImportPlan
}

/** The sandbox has a store for each catalog, whose projects all have one id. */
export function importFolder(): string {
  const { NUXT_DATA_DIR: dataDir, NUXT_JOB_STORE: store } = settings()
  return join(dataDir, 'imports', store)
}

/** Reads the shop, the project and the ledger, and decides what to create. It writes nothing. */
export async function openImport(): Promise<OpenImport> {
  const { NUXT_DATOCMS_CMA_URL: cmaUrl, NUXT_DATOCMS_ENVIRONMENT: environment } = settings()
  const token = settings().NUXT_DATOCMS_SETUP_TOKEN ?? requiredSetting('NUXT_DATOCMS_CMA_TOKEN')
  const client = connect({ cmaUrl, token, environment })
  const locales = new Set(markets.map(({ locale }) => locale))
  const project = await readProject(client, [...locales])
  const sources = await readSources(markets)
  const storeUrl = await onlineStoreUrl()

  const ledgerName = `${project.id}-${environment ?? 'primary'}.jsonl`
  const ledger = new Ledger(join(importFolder(), ledgerName))
  const prefixes = markets.map(({ prefix }) => prefix)
  const plan = planImport({
    sources,
    records: project.records,
    ledger: ledger.entries,
    isShadowed: (path) => isShadowed(path, prefixes),
  })

  const shopUrl = requiredSetting('NUXT_SHOPIFY_DOMAIN')
  // A link to the old store's pages becomes a path, which leads to the shopper's own market.
  const links = { market: { prefix: '' }, prefixes, siteUrl: storeUrl, shopUrl }
  const context: DraftContext = {
    itemTypeIds: project.itemTypeIds,
    storeUrl,
    timeZone: markets[0]!.timeZone,
    rewriteLink: (href) => linkInMarket(href, links),
    upload: createUploader(client, [storeUrl, shopUrl]),
  }
  return { client, ledger, context, plan }
}
