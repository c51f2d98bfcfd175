import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: {
    alias: { '#vetrina': fileURLToPath(new URL('node_modules/vetrina', import.meta.url)) },
  },
  // The first run builds the site.
  test: { hookTimeout: 600_000, testTimeout: 60_000, expect: { poll: { timeout: 30_000 } } },
})
