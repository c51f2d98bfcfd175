import { defineCommand } from 'citty'

export default defineCommand({
  meta: {
    name: 'pictures',
    description: "Make the pictures that editors choose blocks by, from the blocks' samples",
  },
  args: {
    block: {
      type: 'positional',
      required: false,
      description: "One block's API key. Without it, every block whose Block.vue is the site's",
    },
    all: { type: 'boolean', description: "The built-in blocks too, in the site's own look" },
  },
  async run({ args }): Promise<void> {
    const { makePictures } = await import('../pictures/run')
    await makePictures(args)
  },
})
