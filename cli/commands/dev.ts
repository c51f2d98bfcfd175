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
    const [{ nuxtArguments }, { serveSite }, { followModels }] = await Promise.all([
      import('../site/nuxt'),
      import('../site/serve'),
      import('../site/follow-models'),
    ])
    await serveSite({ ...args, nodeArguments: nuxtArguments('dev'), alongside: followModels })
  },
})
