import { defineCommand } from 'citty'
import { sandboxArgs } from '../sandbox/flags'

export default defineCommand({
  meta: {
    name: 'dev',
    description:
      "Serve the site with hot reloading. A change to a block's model reaches the sandbox and the types by itself",
  },
  args: sandboxArgs,
  async run({ args }): Promise<void> {
    const { nuxtArguments } = await import('../site/nuxt')
    const { serveSite } = await import('../site/serve')
    const { followModels } = await import('../site/follow-models')
    await serveSite({ ...args, nodeArguments: nuxtArguments('dev'), alongside: followModels })
  },
})
