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

/** The source of `#vetrina-dictionary`. Of two files with the same key, the later one wins. */
function dictionaryModule(files: DictionaryFile[]): string {
  const imports = files.map((file, index) => ({ ...file, name: `file${index}` }))

  function phrasesOf(language: string): string {
    const spreads = imports
      .filter((file) => file.language === language)
      .map(({ name }) => `...${name}`)
    return `{ ${spreads.join(', ')} }`
  }

  const languages = new Set(files.map((file) => file.language))
  const translations = [...languages]
    .filter((language) => language !== 'en')
    .map((language) => `  ${JSON.stringify(language)}: ${phrasesOf(language)},`)

  return [
    `import type { Phrase } from '#vetrina/shared/translate'`,
    ...imports.map(({ name, path }) => `import ${name} from ${JSON.stringify(path)}`),
    `export const english = ${phrasesOf('en')}`,
    `export type PhraseKey = keyof typeof english`,
    `export const translations: Record<string, Partial<Record<PhraseKey, Phrase>>> = {`,
    ...translations,
    `}`,
  ].join('\n')
}

/** Merges the `dictionary/` folders of all layers. A site's entry wins. */
export default defineNuxtModule({
  meta: { name: 'vetrina:dictionary' },
  setup(_, nuxt) {
    const roots = nuxt.options._layers.map((layer) => layer.cwd).reverse()
    const template = addTemplate({
      filename: 'vetrina/dictionary.ts',
      write: true,
      getContents: () => dictionaryModule(roots.flatMap(dictionaryFiles)),
    })
    nuxt.options.alias['#vetrina-dictionary'] = template.dst
  },
})
