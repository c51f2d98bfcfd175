import { linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists. Another user's answers EPERM.
    process.kill(pid, 0)
    return true
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** The id of the other live process that holds this lock. A killed process holds nothing. */
export function lockHolder(file: string): number | undefined {
  try {
    const pid = Number(readFileSync(file, 'utf8'))
    const isAnotherProcess = pid > 0 && pid !== process.pid
    return isAnotherProcess && isRunning(pid) ? pid : undefined
  } catch {
    return undefined
  }
}

/**
 * Takes the lock until it is released or this process ends. Gives nothing when another process has
 * it.
 */
export function tryLock(file: string): (() => void) | undefined {
  if (lockHolder(file)) return undefined
  mkdirSync(dirname(file), { recursive: true })
  // A link appears whole or not at all, so nobody reads a lock that is still empty.
  const claim = `${file}.${process.pid}`
  writeFileSync(claim, String(process.pid))
  try {
    if (!lockHolder(file)) rmSync(file, { force: true })
    linkSync(claim, file)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return undefined
    // Some shared folders have no hard links.
    writeFileSync(file, String(process.pid))
  } finally {
    rmSync(claim)
  }
  const release = (): void => {
    process.off('exit', release)
    rmSync(file, { force: true })
  }
  process.on('exit', release)
  return release
}
