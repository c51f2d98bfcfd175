import { defineCommand } from 'citty'
import { adoptSandboxSettings } from '../sandbox/adopt'

export default defineCommand({
  meta: {
    name: 'import',
    description: "Copy Shopify's pages and blog articles into DatoCMS, as drafts",
  },
  args: {
    'dry-run': { type: 'boolean', description: 'List what would be copied, and write nothing' },
  },
  async run({ args }): Promise<void> {
    const hasServices = adoptSandboxSettings()
    if (!hasServices) {
      throw new Error(
        'The import needs both Shopify and DatoCMS. Add their settings to .env, or run `vetrina start` first for the sandbox.',
      )
    }
    const { runImport } = await import('../import/run')
    await runImport({ dryRun: !!args['dry-run'] })
  },
})
