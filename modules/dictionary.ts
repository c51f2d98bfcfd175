import { addTemplate, defineNuxtModule } from '@nuxt/kit'
import { filesReadBy } from '../config/dictionaries'
import { loadConfig } from '../config/load'
import { layerRootsOf } from '../internals/nuxt-layers'

/** The source of `#vetrina-dictionary`: English, and a translation for each of these tags. */
export function dictionaryModule(languageTags: string[], layerRoots: string[]): string {
  const translatedTags = [...new Set(languageTags)].filter((tag) => tag !== 'en')
  const paths = [
    ...new Set(['en', ...translatedTags].flatMap((tag) => filesReadBy(tag, layerRoots))),
  ]

  function importOf(path: string, index: number): string {
    return `import file${index} from ${JSON.stringify(path.replace(/\.ts$/, ''))}`
  }

  function phrasesOf(languageTag: string): string {
    const spreads = filesReadBy(languageTag, layerRoots).map(
      (path) => `...file${paths.indexOf(path)}`,
    )
    return `{ ${spreads.join(', ')} }`
  }

  return [
    `import type { Phrase } from '#vetrina/shared/translate'`,
    ...paths.map(importOf),
    `export const english = ${phrasesOf('en')}`,
    `export type PhraseKey = keyof typeof english`,
    `export const translations: Record<string, Partial<Record<PhraseKey, Phrase>>> = {`,
    ...translatedTags.map((tag) => `  ${JSON.stringify(tag)}: ${phrasesOf(tag)},`),
    `}`,
  ].join('\n')
}

/** Merges the `dictionary/` folders of all layers. A language that no market has is left out. */
export default defineNuxtModule({
  meta: { name: 'vetrina:dictionary' },
  async setup(_, nuxt) {
    const layerRoots = layerRootsOf(nuxt.options)
    const { markets } = await loadConfig(layerRoots)
    // A bare language is kept too, for a site's code that reads `translations.de`.
    const languageTags = markets.flatMap(({ languageTag }) => [
      new Intl.Locale(languageTag).language,
      languageTag,
    ])
    const template = addTemplate({
      filename: 'vetrina/dictionary.ts',
      write: true,
      getContents: () => dictionaryModule(languageTags, layerRoots),
    })
    nuxt.options.alias['#vetrina-dictionary'] = template.dst
  },
})
