import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { closest } from 'fastest-levenshtein'
import { OUTLET_NAMES } from '../../shared/outlets'

export interface OutletSource {
  outlet: string
  fileName: string
  path: string
}

export function outletNames(blockKeys: string[]): string[] {
  return [...OUTLET_NAMES, ...blockKeys.map((key) => `block-${key}`)]
}

export function unknownOutletMessage(name: string, knownNames: string[]): string {
  return (
    `There is no outlet named "${name}". Did you mean "${closest(name, knownNames)}"? ` +
    `The outlets are ${OUTLET_NAMES.join(', ')}, and block-KEY for each folder in blocks/.`
  )
}

export function isInteractive(fileName: string): boolean {
  return fileName.endsWith('.interactive.vue')
}

function sourcesInLayer(root: string, knownNames: string[]): OutletSource[] {
  const directory = join(root, 'outlets')
  if (!existsSync(directory)) return []

  const sources: OutletSource[] = []
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    const folder = join(directory, entry.name)
    if (entry.name.endsWith('.vue')) {
      throw new Error(`${folder} is in no outlet. Move it to a folder such as outlets/card/.`)
    }
    if (!entry.isDirectory() || entry.name.startsWith('.')) continue
    if (!knownNames.includes(entry.name)) {
      throw new Error(`${folder}: ${unknownOutletMessage(entry.name, knownNames)}`)
    }
    for (const fileName of readdirSync(folder)) {
      if (!fileName.endsWith('.vue') || fileName.startsWith('.')) continue
      sources.push({ outlet: entry.name, fileName, path: join(folder, fileName) })
    }
  }
  return sources
}

/**
 * The components in all layers' `outlets/`, in the order of their names. Of two with the same
 * outlet and name, the earlier layer's wins.
 */
export function findOutletSources(layerRoots: string[], knownNames: string[]): OutletSource[] {
  const winners = new Map<string, OutletSource>()
  for (const source of layerRoots.flatMap((root) => sourcesInLayer(root, knownNames))) {
    const key = `${source.outlet}/${source.fileName.replace(/(?:\.interactive)?\.vue$/, '')}`
    if (!winners.has(key)) winners.set(key, source)
  }
  return [...winners]
    .sort(([left], [right]) => left.localeCompare(right, 'en', { numeric: true }))
    .map(([, source]) => source)
}
