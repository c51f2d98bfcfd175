import { defineCommand } from 'citty'

export default defineCommand({
  meta: {
    name: 'doctor',
    description:
      'Check the settings, the shop and the DatoCMS project, and fail if something would break the site',
  },
  async run(): Promise<void> {
    process.exitCode = (await (await import('../doctor/run')).runDoctor()) ? 0 : 1
  },
})
