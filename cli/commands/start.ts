import { defineCommand } from 'citty'
import { sandboxArgs } from '../sandbox/flags'

export default defineCommand({
  meta: {
    name: 'start',
    description:
      'Serve the production build, with the sandbox for each service that is not configured',
  },
  args: sandboxArgs,
  async run({ args }): Promise<void> {
    const { buildSite, SERVER_ENTRY } = await import('../site/build')
    const { FOLLOW_PARENT } = await import('../site/nuxt')
    const { serveSite } = await import('../site/serve')
    await serveSite({
      ...args,
      prepare: buildSite,
      nodeArguments: [...FOLLOW_PARENT, SERVER_ENTRY],
    })
  },
})
