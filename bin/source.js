import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { installIfNeeded } from './install.js'

const root = join(fileURLToPath(import.meta.url), '../..')

/**
 * Runs one of this package's TypeScript files. A failure prints its message; `DEBUG=vetrina` adds
 * the stack.
 */
export async function runSource(file) {
  try {
    installIfNeeded(root)
    const { createJiti } = await import('jiti')
    const jiti = createJiti(import.meta.url, {
      alias: {
        '#vetrina-config': join(root, 'config/current.ts'),
        '#vetrina-models': join(root, 'cms/models/current.ts'),
        '#vetrina-routes': join(root, 'shared/built-in-routes.ts'),
        '#vetrina': root,
      },
    })
    await jiti.import(file)
  } catch (error) {
    const showsMessageOnly = error instanceof Error && process.env.DEBUG !== 'vetrina'
    console.error(showsMessageOnly ? stripVTControlCharacters(error.message) : error)
    process.exit(1)
  }
}
