import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

// Apart from `npm test`, since these install from the registry and build many times.
export default defineConfig({
  test: {
    include: ['tests/package/*.test.ts'],
    globalSetup: fileURLToPath(new URL('pack-first.ts', import.meta.url)),
    maxWorkers: 2,
    testTimeout: 900_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 120_000, interval: 250 } },
  },
})
