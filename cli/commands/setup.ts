import { defineCommand } from 'citty'

export default defineCommand({
  meta: {
    name: 'setup',
    description:
      'Give the DatoCMS project the content model, plugins, webhook and tokens that the site needs',
  },
  args: {
    'dry-run': { type: 'boolean', description: 'Show the plan and stop' },
    'environment': {
      type: 'string',
      valueHint: 'name',
      description: 'Work in this environment, forking the primary one if it does not exist',
    },
    'demo': { type: 'boolean', description: 'Add the demo content and upload its pictures' },
    'move': {
      type: 'boolean',
      description: 'The site has a new address: point the webhook, previews and search at it',
    },
  },
  async run({ args }): Promise<void> {
    const { runSetup } = await import('../setup/run')
    await runSetup(args)
  },
})
