import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const NOT_BUILT =
  /^(?:node_modules|tests|test-results|playwright-report|docs|bench|bin|cli|scripts|sandbox|templates|dist)$/
const SOURCE = /\.(?:[cm]?[jt]sx?|vue|css|graphql|html)$|^package(?:-lock)?\.json$/
const BUNDLED_WHOLE = /^(?:public|assets|blocks|dictionary)$/

function* sourceFiles(root: string, folder = '', whole = false): Generator<string> {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    if ((entry.name.startsWith('.') && !whole) || (!folder && NOT_BUILT.test(entry.name))) continue
    const path = join(folder, entry.name)
    if (entry.isDirectory())
      yield* sourceFiles(root, path, whole || (!folder && BUNDLED_WHOLE.test(entry.name)))
    else if (entry.isFile() && (whole || SOURCE.test(entry.name))) yield path
  }
}

/** Changes whenever a build of these layers would. */
export function fingerprint(layerRoots: string[]): string {
  const hash = createHash('sha256').update(`${process.platform} ${process.env.NITRO_PRESET ?? ''}`)
  for (const root of layerRoots) {
    for (const file of [...sourceFiles(root)].sort())
      hash.update(file).update(readFileSync(join(root, file)))
  }
  return hash.digest('hex')
}
