import { defineCommand } from 'citty'

export default defineCommand({
  meta: {
    name: 'schema',
    description:
      'Regenerate the GraphQL types from the DatoCMS project, or from the model in the code when none is configured',
  },
  args: {
    check: { type: 'boolean', description: 'Write nothing, and fail if the files are stale' },
  },
  async run({ args }): Promise<void> {
    const { runSchema } = await import('../schema/run')
    await runSchema(args)
  },
})
