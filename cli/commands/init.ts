import { defineCommand } from 'citty'

export default defineCommand({
  meta: { name: 'init', description: 'Make a new site that extends Vetrina' },
  args: { dir: { type: 'positional', required: true, description: 'A new or empty folder' } },
  async run({ args }): Promise<void> {
    const { initSite } = await import('../scaffold/site')
    initSite(args.dir)
  },
})
