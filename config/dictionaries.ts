import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { dictionaryNames } from '../shared/languages'

export interface DictionaryFile {
  /** Such as `de` or `pt-PT`. */
  language: string
  path: string
}

/** `dictionary/de.ts` and `dictionary/de/*.ts` both count. */
export function dictionaryFiles(layerRoot: string): DictionaryFile[] {
  const folder = join(layerRoot, 'dictionary')
  if (!existsSync(folder)) return []
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => ({ language: name.split(/[./\\]/)[0]!, path: join(folder, name) }))
}

/**
 * The paths of the files that a language tag reads, in the order of merging: a later one wins.
 * Within a layer `pt-PT` wins over `pt`, but a site's `pt` wins over our `pt-PT`. `layerRoots` has
 * the site's first.
 */
export function filesReadBy(languageTag: string, layerRoots: string[]): string[] {
  const names = dictionaryNames(languageTag)
  return layerRoots.toReversed().flatMap((root) => {
    const files = dictionaryFiles(root)
    const read = names.flatMap((name) => files.filter(({ language }) => language === name))
    return read.map(({ path }) => path)
  })
}
