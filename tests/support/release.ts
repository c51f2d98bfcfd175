import { execFileSync, spawnSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { buildSchema } from 'graphql'
import { root, temporaryFolder } from './process'

/** The first release. Sites and data from it must keep working. */
const RELEASE = 'cb3cee4'

/** False in a shallow clone, and in a copy without git's history. */
export function hasRelease(): boolean {
  return spawnSync('git', ['cat-file', '-e', RELEASE], { cwd: root }).status === 0
}

/** That commit's files in a new folder, with this checkout's dependencies. */
export function checkOutRelease() {
  const folder = temporaryFolder()
  const archive = join(temporaryFolder(), 'release.tar')
  try {
    execFileSync('git', ['archive', '--output', archive, RELEASE], { cwd: root })
  } catch (cause) {
    throw new Error(`This clone lacks the commit ${RELEASE}. Run git fetch --unshallow.`, { cause })
  }
  // Without its lockfile the release installs nothing by itself.
  execFileSync('tar', ['-xf', archive, '--exclude', 'package-lock.json'], { cwd: folder })
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'))
  return folder
}

/** The Delivery API's schema as that release generated it. */
export function schemaOfRelease() {
  const file = `${RELEASE}:schemas/datocms/schema.graphql`
  return buildSchema(execFileSync('git', ['show', file], { cwd: root, encoding: 'utf8' }))
}
