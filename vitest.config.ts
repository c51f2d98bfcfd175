import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineVitestProject } from '@nuxt/test-utils/config'
import { defineConfig } from 'vitest/config'

const root = fileURLToPath(new URL('.', import.meta.url)).replace(/[/\\]$/, '')
const alias = {
  '#vetrina-config': `${root}/config/current.ts`,
  '#vetrina-models': `${root}/cms/models/current.ts`,
  '#vetrina-dictionary': `${root}/.nuxt/vetrina/dictionary.ts`,
  '#vetrina-routes': `${root}/shared/built-in-routes.ts`,
  '#vetrina': root,
}
const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 }

// Loading Nuxt takes seconds, which a run of unit tests alone need not spend.
const unitOnly =
  process.argv.some((word) => /tests\/(?:unit|http|operations)/.test(word)) &&
  !process.argv.some((word) => word.includes('tests/nuxt'))

export default defineConfig({
  test: {
    maxWorkers: Math.min(availableParallelism(), 4),
    projects: [
      {
        resolve: { alias },
        test: {
          name: 'unit',
          include: ['tests/{unit,http,operations}/**/*.test.ts'],
          ...timeouts,
          expect: { poll: { timeout: 20_000, interval: 50 } },
        },
      },
      ...(unitOnly
        ? []
        : [
            await defineVitestProject({
              test: {
                name: 'nuxt',
                include: ['tests/nuxt/**/*.test.ts'],
                environment: 'nuxt',
                ...timeouts,
              },
            }),
          ]),
    ],
  },
})
