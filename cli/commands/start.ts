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
    const [{ buildSite, SERVER_ENTRY }, { FOLLOW_PARENT }, { serveSite }] = await Promise.all([
      import('../site/build'),
      import('../site/nuxt'),
      import('../site/serve'),
    ])
    await serveSite({
      ...args,
      prepare: buildSite,
      nodeArguments: [...FOLLOW_PARENT, SERVER_ENTRY],
    })
  },
})
