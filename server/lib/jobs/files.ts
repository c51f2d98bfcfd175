import { randomUUID } from 'node:crypto'
import { mkdir, open, readdir, readFile, rename, rm, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { log } from '../log'
import { noteProblem } from '../problems'
import { toMemoryEntry, unversioned, versioned } from './queue'
import type { JobMemory } from './queue'

const HOUR_MS = 60 * 60_000
/** By a file's ending, how long it is kept: a crash leaves the first, and the second is evidence. */
const LEFTOVER_LIFETIMES_MS = { '.tmp': HOUR_MS, '.damaged': 30 * 24 * HOUR_MS }

function unlessAbsent(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error
}

async function writeDurably(path: string, text: string): Promise<void> {
  const file = await open(path, 'w', 0o600)
  try {
    await file.writeFile(text)
    await file.datasync()
  } finally {
    await file.close()
  }
}

/** On disk before it resolves, and whole or absent after a crash. */
export async function writeStored(path: string, value: unknown): Promise<void> {
  await mkdir(dirname(path), { recursive: true })
  const temporary = `${path}.${randomUUID()}.tmp`
  try {
    await writeDurably(temporary, JSON.stringify(versioned(value)))
    await rename(temporary, path)
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {})
    throw error
  }
}

/** Finds out by writing, since permissions do not show a full disk. */
export async function isWritable(folder: string): Promise<boolean> {
  const path = join(folder, `probe.${randomUUID()}.tmp`)
  try {
    await writeStored(path, null)
    await rm(path)
    return true
  } catch {
    return false
  }
}

export async function removeLeftovers(folder: string): Promise<void> {
  const files = (await readdir(folder, { recursive: true }).catch(unlessAbsent)) ?? []
  for (const [ending, lifetimeMs] of Object.entries(LEFTOVER_LIFETIMES_MS)) {
    for (const file of files.filter((name) => name.endsWith(ending))) {
      const path = join(folder, file)
      const stats = await stat(path).catch(unlessAbsent)
      if (stats && Date.now() - stats.mtimeMs > lifetimeMs) await rm(path, { force: true })
    }
  }
}

export async function readStored<T>(path: string): Promise<T | undefined> {
  const text = await readFile(path, 'utf8').catch(unlessAbsent)
  return text === undefined ? undefined : unversioned<T>(JSON.parse(text))
}

export async function storedNames(folder: string): Promise<string[]> {
  const files = (await readdir(folder).catch(unlessAbsent)) ?? []
  return files
    .filter((file) => file.endsWith('.json'))
    .map((file) => file.slice(0, -'.json'.length))
    .sort()
}

/** A damaged file would fail its jobs for good, so they go on as if it had never been written. */
async function readOrSetAside<T>(path: string): Promise<T | undefined> {
  try {
    return await readStored<T>(path)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    log.error({ file: path }, 'A file of job memory is damaged, and is set aside')
    noteProblem('damaged_file')
    await rename(path, `${path}.damaged`).catch(unlessAbsent)
    return undefined
  }
}

/** One file for each key, so that the site and a command can both write. */
export function fileMemory(folder: string): JobMemory {
  const path = (key: string): string => join(folder, `${encodeURIComponent(key)}.json`)
  return {
    get: (key) => readOrSetAside(path(key)),
    set: (key, value) => writeStored(path(key), value),
    delete: (key) => rm(path(key), { force: true }),
    async *entries() {
      for (const name of await storedNames(folder)) {
        const key = decodeURIComponent(name)
        const text = await readFile(path(key), 'utf8').catch(unlessAbsent)
        const entry = toMemoryEntry(key, text ?? '')
        if (entry) yield entry
      }
    },
  }
}
