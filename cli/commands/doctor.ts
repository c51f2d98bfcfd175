import { defineCommand } from 'citty'

export default defineCommand({
  meta: {
    name: 'doctor',
    description:
      'Check the settings, the shop, the DatoCMS project and the deployed site, and fail if something would break the site',
  },
  args: {
    live: {
      type: 'boolean',
      description: 'Also send every query, and take a throwaway cart up to checkout',
    },
  },
  async run({ args }): Promise<void> {
    const { runDoctor } = await import('../doctor/run')
    const isHealthy = await runDoctor({ live: !!args.live })
    process.exitCode = isHealthy ? 0 : 1
  },
})
