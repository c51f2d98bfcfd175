import { addTemplate, updateTemplates } from '@nuxt/kit'
import type { Nuxt } from 'nuxt/schema'

/**
 * Generates a module for each alias, such as `#vetrina-blocks`. In development they are written
 * again whenever a file appears in, or leaves, a layer's folder of this name.
 */
export function addRegistries(
  nuxt: Nuxt,
  folder: string,
  writers: Record<string, () => string>,
): void {
  const filenames: string[] = []
  for (const [alias, getContents] of Object.entries(writers)) {
    const filename = `vetrina/${alias.replace('#vetrina-', '')}.ts`
    nuxt.options.alias[alias] = addTemplate({ filename, write: true, getContents }).dst
    filenames.push(filename)
  }

  nuxt.hook('builder:watch', async (event, path) => {
    if (event === 'change' || !path.split('/').includes(folder)) return
    await updateTemplates({ filter: ({ filename }) => filenames.includes(filename) })
  })
}
