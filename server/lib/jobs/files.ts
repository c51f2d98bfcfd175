import { randomUUID } from 'node:crypto'
import { mkdir, open, readdir, readFile, rename } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { unversioned, versioned } from './queue'
import type { JobMemory } from './queue'

function unlessAbsent(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error
}

/** On disk before it resolves, and whole or absent after a crash. */
export async function writeStored(path: string, value: unknown): Promise<void> {
  await mkdir(dirname(path), { recursive: true })
  const temporary = `${path}.${randomUUID()}.tmp`
  const file = await open(temporary, 'w', 0o600)
  try {
    await file.writeFile(JSON.stringify(versioned(value)))
    await file.datasync()
  } finally {
    await file.close()
  }
  await rename(temporary, path)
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

/** One file for each key, so that the site and a command can both write. */
export function fileMemory(folder: string): JobMemory {
  const path = (key: string): string => join(folder, `${encodeURIComponent(key)}.json`)
  return {
    get: (key) => readStored(path(key)),
    set: (key, value) => writeStored(path(key), value),
  }
}
