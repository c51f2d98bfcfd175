import { defineCommand } from 'citty'

const block = defineCommand({
  meta: { name: 'block', description: 'Write a new, working block folder' },
  args: {
    name: {
      type: 'positional',
      required: true,
      description: 'Its name in the singular, such as size_guide',
    },
    product: { type: 'boolean', description: 'For the buy box of a product, instead of a section' },
  },
  async run({ args }): Promise<void> {
    const { addBlock } = await import('../scaffold/block')
    await addBlock(args.name, args.product ? 'product' : 'section')
  },
})

const model = defineCommand({
  meta: { name: 'model', description: 'Write a new model, with its list and detail pages' },
  args: {
    name: {
      type: 'positional',
      required: true,
      description: 'Its name in the singular, such as store',
    },
  },
  async run({ args }): Promise<void> {
    const { addModel } = await import('../scaffold/model')
    await addModel(args.name)
  },
})

export default defineCommand({
  meta: { name: 'add', description: 'Add a block or a model to the site' },
  subCommands: { block, model },
})
