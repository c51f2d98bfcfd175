import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs'
import { dirname } from 'node:path'

const SAVE_DELAY_MS = 100

/** Writes beside the target and renames, so a kill in mid-write leaves the previous file whole. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true })
  const temporary = `${path}.tmp`
  const file = openSync(temporary, 'w', 0o600)
  try {
    writeFileSync(file, content)
    fsyncSync(file)
  } finally {
    closeSync(file)
  }
  renameSync(temporary, path)
}

export function checkFormatVersion(path: string, stored: unknown, expected: number): void {
  if (stored === expected) return
  throw new Error(
    `${path} has format version ${stored}, and this release reads version ${expected}. ` +
      'Upgrade Vetrina, or use another data folder.',
  )
}

/** JSON state stored as `{ version, data }`. Change `data` in place, then call `changed`. */
export class StateFile<T> {
  readonly data: T
  private pendingSave?: NodeJS.Timeout

  constructor(
    private readonly path: string,
    private readonly version: number,
    initial: () => T,
  ) {
    this.data = existsSync(path) ? this.read() : initial()
  }

  /** Saves soon, so that a burst of changes costs one write. */
  changed(): void {
    this.pendingSave ??= setTimeout(() => this.save(), SAVE_DELAY_MS)
  }

  save(): void {
    clearTimeout(this.pendingSave)
    this.pendingSave = undefined
    writeAtomically(this.path, JSON.stringify({ version: this.version, data: this.data }))
  }

  close(): void {
    if (this.pendingSave) this.save()
  }

  private read(): T {
    let stored: { version?: number; data: T }
    try {
      stored = JSON.parse(readFileSync(this.path, 'utf8'))
    } catch (cause) {
      throw new Error(
        `${this.path} is not readable as JSON. Restore it, or move it away to start afresh.`,
        { cause },
      )
    }
    checkFormatVersion(this.path, stored?.version, this.version)
    return stored.data
  }
}
