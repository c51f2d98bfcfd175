import { defineCommand } from 'citty'
import { sandboxEnvFile } from '../sandbox/files'
import { sandboxArgs } from '../sandbox/flags'
import { stopRequested, styled } from '../terminal'

export default defineCommand({
  meta: { name: 'sandbox', description: 'Run the local stand-in for Shopify and DatoCMS alone' },
  args: {
    ...sandboxArgs,
    empty: {
      type: 'boolean',
      description: 'Leave the DatoCMS project empty, to rehearse going live',
    },
  },
  async run({ args }): Promise<void> {
    const [{ openSandbox }, { settings }] = await Promise.all([
      import('../sandbox/open'),
      import('#vetrina/server/lib/settings'),
    ])
    // It plays both services, whatever the site beside it is configured for.
    for (const name of Object.keys(process.env)) {
      if (/^NUXT_(?:SHOPIFY|DATOCMS)_/.test(name)) Reflect.deleteProperty(process.env, name)
    }
    const sandbox = await openSandbox({ ...args, services: ['shopify', 'datocms'] })
    const stopped = stopRequested()
    console.log(
      `${styled('bold', 'The sandbox is ready.')} It is a stand-in, not for production.\n\n  Address   ${sandbox.origin}\n  Studio    ${sandbox.origin}/studio\n  Settings  ${sandboxEnvFile(settings().NUXT_DATA_DIR)}\n\nPress Ctrl-C to stop.`,
    )
    sandbox.finishInBackground()
    await stopped
    await sandbox.close()
    process.exit(0)
  },
})
