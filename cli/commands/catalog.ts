import { defineCommand } from 'citty'
import { formatProblem, readCatalog } from '#vetrina/sandbox/catalog'

export default defineCommand({
  meta: {
    name: 'catalog',
    description:
      'Print the products of a Shopify product CSV as JSON, and its problems on standard error',
  },
  args: {
    file: {
      type: 'positional',
      required: true,
      description: 'The CSV file, as Shopify exports it',
    },
  },
  async run({ args }): Promise<void> {
    const { catalog, problems } = await readCatalog(args.file)
    for (const problem of problems) console.error(formatProblem(args.file, problem))
    // Unlike a bare write, console.log survives a reader such as `head` that closes the pipe early.
    console.log(JSON.stringify(catalog.products, null, 2))
  },
})
