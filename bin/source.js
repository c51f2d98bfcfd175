import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { installIfNeeded } from './install.js'

const root = join(fileURLToPath(import.meta.url), '../..')

/** Runs one of this package's TypeScript files. A failure prints its message; `DEBUG=vetrina` adds the stack. */
export async function runSource(file) {
  try {
    installIfNeeded(root)
    const { createJiti } = await import('jiti')
    await createJiti(import.meta.url, {
      alias: { '#vetrina-config': join(root, 'config/current.ts'), '#vetrina': root },
    }).import(file)
  } catch (error) {
    console.error(
      process.env.DEBUG === 'vetrina' || !(error instanceof Error)
        ? error
        : stripVTControlCharacters(error.message),
    )
    process.exit(1)
  }
}
