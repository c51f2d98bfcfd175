import { defineCommand } from 'citty'

const block = defineCommand({
  meta: { name: 'block', description: 'Write a new, working block folder' },
  args: {
    name: {
      type: 'positional',
      required: true,
      description: 'Its name in the singular, such as size_guide',
    },
  },
  async run({ args }): Promise<void> {
    await (await import('../scaffold/block')).addBlock(args.name)
  },
})

export default defineCommand({
  meta: { name: 'add', description: 'Add a block to the site' },
  subCommands: { block },
})
