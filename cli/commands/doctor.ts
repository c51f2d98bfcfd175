import { defineCommand } from 'citty'

export default defineCommand({
  meta: {
    name: 'doctor',
    description:
      'Check the settings, the shop and the DatoCMS project, and fail if something would break the site',
  },
  async run(): Promise<void> {
    const { runDoctor } = await import('../doctor/run')
    const isHealthy = await runDoctor()
    process.exitCode = isHealthy ? 0 : 1
  },
})
