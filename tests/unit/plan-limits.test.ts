import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildClient } from '@datocms/cma-client-node'
import type { Client } from '@datocms/cma-client-node'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { markets } from '#vetrina-config'
import { saveSettings } from '#vetrina/cli/setup/save-settings'
import { loadContentModel } from '#vetrina/cms/models/blocks'
import { assertRoom, shortfalls, totalNeeds } from '#vetrina/cms/setup/limits'
import { planSetup } from '#vetrina/cms/setup/plan'
import type { SetupPlan } from '#vetrina/cms/setup/plan'
import { startSandbox } from '#vetrina/sandbox'
import type { RunningSandbox } from '#vetrina/sandbox'
import { readSettings } from '#vetrina/server/lib/settings'
import { root, temporaryFolder } from '../support/process'

let sandbox: RunningSandbox
let client: Client
let plan: SetupPlan

function choosePlan(choice: object): Promise<Response> {
  return fetch(`${sandbox.origin}/_sandbox/plan`, { method: 'PUT', body: JSON.stringify(choice) })
}

beforeAll(async () => {
  const dataDir = temporaryFolder()
  sandbox = await startSandbox({ port: 0, dataDir, stateName: 'limits', datocms: true })
  const { NUXT_DATOCMS_CMA_TOKEN: token, NUXT_DATOCMS_CMA_URL: cmaUrl } = sandbox.settings
  client = buildClient({ apiToken: token, baseUrl: cmaUrl })
  const model = await loadContentModel([root])
  plan = await planSetup({ cmaUrl, token, siteUrl: 'http://localhost:3000', model, markets })
})
afterAll(() => sandbox.close())

describe("a plan's limits", () => {
  it.each([
    ['a need that just fits', { usage: 290, limit: 300 }, 10, 0],
    ['one too many', { usage: 290, limit: 300 }, 11, 1],
    ['no limit', { usage: 290, limit: null }, 5000, 0],
    ['a project past its limit that needs nothing', { usage: 310, limit: 300 }, 0, 0],
  ])('judge %s', (_case, limit, items, count) => {
    expect(shortfalls([{ code: 'items', ...limit }], { items, roles: 3 })).toHaveLength(count)
  })

  it('are held against the numbers that the guide gives for a new project', () => {
    const needs = totalNeeds(plan.stages.flat().map((step) => step.needs ?? {}))
    expect(needs).toMatchObject({ item_types: 11, roles: 3, access_tokens: 4, webhooks: 1 })
  })

  it('stop a command with the numbers and the remedy', async () => {
    await choosePlan({ plan: 'free', extraRecords: 280 })
    await expect(assertRoom(client, { items: 50 }, 'Or do less.')).rejects.toThrow(
      /records is 300\. The project has 280 and needs 50 more, which is 30 too many\.\nUpgrade.* Or do less\./,
    )
  })

  it('make the sandbox refuse a model, but no block', async () => {
    await choosePlan({ limits: { item_types: 0 } })
    await expect(client.itemTypes.create({ name: 'Note', api_key: 'note' })).rejects.toThrow(
      'PLAN_UPGRADE_REQUIRED',
    )
    const block = { name: 'Aside', api_key: 'aside', modular_block: true, draft_mode_active: false }
    expect(await client.itemTypes.create(block)).toMatchObject({ api_key: 'aside' })
  })

  it('cannot be set to a plan that the sandbox does not know', async () => {
    expect((await choosePlan({ plan: 'gold' })).status).toBe(400)
  })
})

describe('a custom admin domain', () => {
  it.each([
    ['is written to the settings', 'https://cms.shop.test', undefined, 'https://cms.shop.test'],
    ['is emptied once the project has none', undefined, 'https://old.shop.test', ''],
  ])('%s', (_case, customAdminUrl, before, expected) => {
    const file = join(temporaryFolder(), '.env')
    vi.stubEnv('VETRINA_ENV_FILE', file)
    onTestFinished(() => void vi.unstubAllEnvs())

    saveSettings(
      { ...plan, customAdminUrl },
      readSettings({ NUXT_DATOCMS_CUSTOM_ADMIN_URL: before }),
    )
    const lines = readFileSync(file, 'utf8').split('\n')
    expect(lines).toContain(`NUXT_DATOCMS_CUSTOM_ADMIN_URL=${expected}`)
  })
})
