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
    const { openSandbox } = await import('../sandbox/open')
    const { settings } = await import('#vetrina/server/lib/settings')
    // It plays both services, whatever the site beside it is configured for.
    for (const name of Object.keys(process.env)) {
      if (/^NUXT_(?:SHOPIFY|DATOCMS)_/.test(name)) Reflect.deleteProperty(process.env, name)
    }
    const sandbox = await openSandbox({ ...args, services: ['shopify', 'datocms'] })
    const stopped = stopRequested()
    const lines = [
      `${styled('bold', 'The sandbox is ready.')} It is a stand-in, not for production.`,
      '',
      `  Address   ${sandbox.origin}`,
      `  Studio    ${sandbox.origin}/studio`,
      `  Settings  ${sandboxEnvFile(settings().NUXT_DATA_DIR)}`,
      '',
      'Press Ctrl-C to stop.',
    ]
    console.log(lines.join('\n'))
    sandbox.finishInBackground()
    await stopped
    await sandbox.close()
    process.exit(0)
  },
})
