import { afterAll, beforeAll, expect, it, vi } from 'vitest'
import { markets } from '#vetrina-config'
import type * as Config from '#vetrina-config'
import { allCollections, collectionHandle } from '#vetrina/server/lib/commerce/collections'
import {
  collectionHandleAbroad,
  productNamesAbroad,
} from '#vetrina/server/lib/commerce/market-names'
import { namesOfProducts } from '#vetrina/server/lib/commerce/products'
import { listCatalog } from '#vetrina/server/lib/commerce/whole-catalog'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { limiterOf } from '#vetrina/server/lib/services/limits'
import { startSandbox } from '../support/shop'
import type { Shop } from '../support/shop'

// Another configuration would need a build of its own, so the code runs here, against the sandbox.
vi.mock('#vetrina-config', async (importOriginal) => {
  const config = await importOriginal<typeof Config>()
  const countries = 'AT AU BE BR CA CH DK ES FI FR GB IE IT MX NL NZ PL'.split(' ')
  const more = countries.map((country) => ({ ...config.markets[0], id: country, country }))
  return { ...config, markets: [...config.markets, ...more] }
})

const [home, ...others] = markets

let sandbox: Shop
beforeAll(async () => {
  sandbox = await startSandbox()
  for (const [name, value] of Object.entries(sandbox.settings)) vi.stubEnv(name, value)
})
afterAll(() => sandbox.stop())

function atHome<T>(read: () => Promise<T>): Promise<T> {
  return runInScope(createScope(), read)
}

function abroad<T>(read: () => Promise<T>): Promise<T[]> {
  return Promise.all(others.map((market) => runInScope(createScope({ market }), read)))
}

async function shopifyCalls(): Promise<number> {
  const limiter = limiterOf('shopify')
  await expect.poll(() => limiter.running + limiter.waiting).toBe(0)
  return (await sandbox.stats()).shopify.requests
}

it("after one product, the others' names in 20 markets take no call, and are Shopify's", async () => {
  const everywhere = await atHome(() => listCatalog())
  const soldAtHome = await atHome(() => namesOfProducts([...everywhere.keys()]))
  const [first, ...rest] = soldAtHome.map(({ id }) => id)
  await abroad(() => productNamesAbroad(first, home))

  const callsBefore = await shopifyCalls()
  const listed = await abroad(() => Promise.all(rest.map((id) => productNamesAbroad(id, home))))
  expect(await shopifyCalls()).toBe(callsBefore)

  const asked = await abroad(() => namesOfProducts(rest))
  expect(listed.map((names) => names.filter(Boolean))).toMatchObject(
    asked.map((names) => names.map(({ id, handle, options }) => ({ id, handle, options }))),
  )
})

it("the same holds for collections' handles", async () => {
  const [first, second] = await atHome(allCollections)
  await abroad(() => collectionHandleAbroad(first.id, home))

  const callsBefore = await shopifyCalls()
  const listed = await abroad(() => collectionHandleAbroad(second.id, home))
  expect(await shopifyCalls()).toBe(callsBefore)
  expect(listed).toEqual(await abroad(() => collectionHandle(second.id)))
})
