import { join } from 'node:path'
import { loadNuxtConfig } from '@nuxt/kit'
import { expect, it } from 'vitest'
import { layerRootsOf } from '#vetrina/internals/nuxt-layers'
import { root } from '../support/process'

it("Nuxt still lists a site's layers where we read them, the site first", async () => {
  const site = join(root, 'tests/fixtures/site')
  const options = await loadNuxtConfig({ cwd: site, dotenv: false })
  expect(layerRootsOf(options)).toEqual([site, root])
})
