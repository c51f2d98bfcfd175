import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const lockedPackages = (file) =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {}

/** In a clone, installs what the lockfile names. An installed package has no `.git` or lockfile of its own to follow. */
export function installIfNeeded(root) {
  if (root.split(/[/\\]/).includes('node_modules') || !existsSync(join(root, 'package-lock.json')))
    return
  const installed = lockedPackages(join(root, 'node_modules', '.package-lock.json'))
  const isMissing = ([path, wanted]) =>
    path &&
    !wanted.optional &&
    !wanted.dev &&
    !wanted.devOptional &&
    installed[path]?.version !== wanted.version
  if (!Object.entries(lockedPackages(join(root, 'package-lock.json'))).some(isMissing)) return

  console.error('Installing dependencies…')
  // Standard output stays free for the command's own result.
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', {
    cwd: root,
    shell: true,
    stdio: ['ignore', 2, 2],
  })
  if (status !== 0) throw new Error('`npm ci` failed. Its output above names the cause.')
}
