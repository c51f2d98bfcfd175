import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { addTemplate, defineNuxtModule } from '@nuxt/kit'

interface DictionaryFile {
  language: string
  path: string
}

/** `dictionary/de.ts` and `dictionary/de/*.ts` both count. */
function dictionaryFiles(root: string): DictionaryFile[] {
  const folder = join(root, 'dictionary')
  if (!existsSync(folder)) return []
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => ({
      language: name.split(/[./\\]/)[0]!,
      path: join(folder, name.slice(0, -'.ts'.length)),
    }))
}

function source(files: DictionaryFile[]): string {
  const merged = (language: string): string =>
    `{ ${files.flatMap((file, index) => (file.language === language ? `...file${index}` : [])).join(', ')} }`
  const others = [...new Set(files.map((file) => file.language))].filter(
    (language) => language !== 'en',
  )
  return [
    `import type { Phrase } from '#vetrina/shared/translate'`,
    ...files.map((file, index) => `import file${index} from ${JSON.stringify(file.path)}`),
    `export const english = ${merged('en')}`,
    `export type PhraseKey = keyof typeof english`,
    `export const translations: Record<string, Partial<Record<PhraseKey, Phrase>>> = { ${others.map((language) => `${JSON.stringify(language)}: ${merged(language)}`).join(', ')} }`,
  ].join('\n')
}

/** Merges the `dictionary/` folders of all layers. A site's entry wins. */
export default defineNuxtModule({
  meta: { name: 'vetrina:dictionary' },
  setup(_, nuxt) {
    const roots = nuxt.options._layers.map((layer) => layer.cwd).reverse()
    nuxt.options.alias['#vetrina-dictionary'] = addTemplate({
      filename: 'vetrina/dictionary.ts',
      write: true,
      getContents: () => source(roots.flatMap(dictionaryFiles)),
    }).dst
  },
})
