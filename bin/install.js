import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

function lockedPackages(lockfile) {
  if (!existsSync(lockfile)) return {}
  return JSON.parse(readFileSync(lockfile, 'utf8')).packages
}

function isNeededToRun(locked) {
  return !locked.optional && !locked.dev && !locked.devOptional
}

function lacksDependencies(root) {
  const wanted = lockedPackages(join(root, 'package-lock.json'))
  // npm's own record of what it has installed.
  const installed = lockedPackages(join(root, 'node_modules', '.package-lock.json'))
  return Object.entries(wanted).some(([path, locked]) => {
    const isProjectItself = path === ''
    if (isProjectItself || !isNeededToRun(locked)) return false
    return installed[path]?.version !== locked.version
  })
}

/** In a clone, installs what the lockfile names. An installed package is left to its site. */
export function installIfNeeded(root) {
  const isInstalledPackage = root.split(/[/\\]/).includes('node_modules')
  if (isInstalledPackage || !lacksDependencies(root)) return

  console.error('Installing dependencies…')
  // Standard output stays free for the command's own result.
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', {
    cwd: root,
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  })
  if (status !== 0) throw new Error('`npm ci` failed. Its output above names the cause.')
}
